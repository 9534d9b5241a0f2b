#pragma once

#include "core/curve/range.h"

#include <cmath>

namespace polystep {

/// Whether a lesson file may hold this range of an axis.
inline bool isStorable(const Range& range) {
    return std::isfinite(range.lo) && std::isfinite(range.hi) && range.lo < range.hi;
}

} // namespace polystep
