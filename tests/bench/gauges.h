#pragma once

#include <ctime>
#include <vector>

namespace polystep::bench {

/// Milliseconds since it was made, on one of the system's clocks.
class Stopwatch {
public:
    enum Clock {
        ThisThread = CLOCK_THREAD_CPUTIME_ID,
        AllThreads = CLOCK_PROCESS_CPUTIME_ID,
        Wall = CLOCK_MONOTONIC
    };

    explicit Stopwatch(Clock clock) : m_clock(clock), m_start(now()) {}
    double ms() const { return now() - m_start; }

private:
    double now() const;

    Clock m_clock;
    double m_start;
};

template <class Work>
double msOf(Stopwatch::Clock clock, const Work& work) {
    const Stopwatch watch(clock);
    work();
    return watch.ms();
}

/// The least sample that `percent` of them do not exceed.
double percentile(std::vector<double> samples, double percent);

/// What the program has allocated and not freed, with the allocator's overhead.
double bytesInUse();

} // namespace polystep::bench
