#pragma once

#include <benchmark/benchmark.h>

#include <string>
#include <vector>

namespace polystep::bench {

/// Each target that was missed, as a line of text.
inline std::vector<std::string> missedTargets;

/// The counter, which must be set already, may be at most this.
inline void atMost(benchmark::State& state, const std::string& name, const std::string& counter,
                   double most) {
    if (const double value = state.counters.at(counter); !(value <= most))
        missedTargets.push_back(name + ": " + counter + " is " + std::to_string(value) +
                                ", and the target is " + std::to_string(most));
}

} // namespace polystep::bench
