#pragma once

#include <QString>

namespace polystep {

/// A stretch of one axis.
struct Range {
    double lo = 0;
    double hi = 0;

    double span() const { return hi - lo; }
    /// `lo` at 0, `hi` at 1.
    double at(double share) const { return share == 1 ? hi : lo + span() * share; }
    double shareOf(double value) const { return (value - lo) / span(); }
    bool contains(double value) const { return lo <= value && value <= hi; }

    friend bool operator==(const Range&, const Range&) = default;
};

/// The part of the plane that a chart shows.
struct Viewport {
    Range x;
    Range y;

    bool contains(double atX, double atY) const { return x.contains(atX) && y.contains(atY); }

    friend bool operator==(const Viewport&, const Viewport&) = default;
};

/// No axis reaches further from 0 than this.
constexpr double axisLimit = 1e300;

/// The narrowest range around `centre` in which doubles still tell the pixels apart.
double narrowestSpan(double centre);

/// The nearest range that an axis can show.
Range drawable(Range range);

/// `factor` times as wide, with the value at `share` staying where it is. Stops at the limits.
Range zoomed(Range range, double factor, double share = 0.5);

/// Moved up by this share of its width. Stops at the limits.
Range panned(Range range, double share);

/// From two typed numbers, such as "-2.5", "1e-6" or "1/3". Throws Refusal.
Range readRange(const QString& lo, const QString& hi);

} // namespace polystep
