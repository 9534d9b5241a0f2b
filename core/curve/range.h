#pragma once

namespace polystep {

/// A stretch of one axis.
struct Range {
    double lo = 0;
    double hi = 0;

    friend bool operator==(const Range&, const Range&) = default;
};

/// The part of the plane that a chart shows.
struct Viewport {
    Range x;
    Range y;

    friend bool operator==(const Viewport&, const Viewport&) = default;
};

} // namespace polystep
