#include "core/curve/framing.h"

namespace polystep {
namespace {

/// The least range around some values. Those that no axis could show are passed over.
struct Hull : Range {
    Hull() : Range{axisLimit, -axisLimit} {}

    bool empty() const { return lo > hi; }
    /// Whether the values are all the same, as far as an axis can tell.
    bool flat() const { return empty() || span() < narrowestSpan(lo); }
    void add(double value) {
        if (std::abs(value) > axisLimit)
            return;
        lo = std::min(lo, value);
        hi = std::max(hi, value);
    }
};

/// What a view must contain.
struct Sights {
    Hull x;
    Hull y;
    int turns = 0;

    void add(double atX, double atY) {
        x.add(atX);
        y.add(atY);
    }
    void add(const Landmarks& landmarks, const Viewport& within) {
        for (const double zero : landmarks.zeros)
            if (within.contains(zero, 0))
                add(zero, 0);
        for (const TurningPoint& point : landmarks.turningPoints) {
            if (within.contains(point.x, std::clamp(point.y.toDouble(), -axisLimit, axisLimit))) {
                add(point.x, point.y.toDouble());
                ++turns;
            }
        }
    }
};

constexpr Range wholeAxis = {-axisLimit, axisLimit};

double heightAt(const Subject& subject, double x, const Patience& patience) {
    const auto enough = [](const Estimate& e) { return e.error <= e.value.abs() * 1e-12; };
    return subject.curve->value.at(x, enough, patience).value.toDouble();
}

std::vector<double> heightsAcross(const Subject& subject, Range x, const Patience& patience) {
    constexpr int steps = 40;
    std::vector<double> heights;
    for (int i = 0; i <= steps; ++i)
        heights.push_back(heightAt(subject, x.at(double(i) / steps), patience));
    return heights;
}

bool isLevel(const Subject& subject) {
    return subject.curve->slope.terms().empty();
}

Sights sightsOf(const std::vector<Subject>& subjects, const Patience& patience) {
    const bool allLines = std::all_of(subjects.begin(), subjects.end(), [](const Subject& subject) {
        return !subject.curve->value.hasPole() && subject.curve->value.highest() <= 1;
    });
    Sights sights;
    for (const Subject& subject : subjects) {
        Sights own;
        own.add(subject.landmarks, {wholeAxis, wholeAxis});
        sights.add(subject.landmarks, {wholeAxis, wholeAxis});
        if (allLines)
            sights.x.add(0);
        if (allLines || isLevel(subject))
            sights.y.add(heightAt(subject, 0, patience));
        if (subject.curve->value.hasPole()) {
            const double reach = own.x.empty() ? 1 : std::max(-own.x.lo, own.x.hi);
            for (const double x : {-reach, reach})
                sights.add(2 * x, own.turns > 0 ? own.y.lo : heightAt(subject, x, patience));
        }
    }
    return sights;
}

/// How far above and below the sights a curve is followed. With many turns, they need the room themselves.
double headroom(const Sights& sights) {
    if (sights.y.flat())
        return sights.y.empty() || std::abs(sights.y.lo) < narrowestSpan(0) ? 4 : 2 * std::abs(sights.y.lo);
    return sights.y.span() * (sights.turns <= 1 ? 1.5 : sights.turns == 2 ? 0.6 : 0.3);
}

/// How far from `edge`, within `distances`, the curve leaves the band for good.
double exitDistance(const Subject& subject, double edge, int side, Range band, Range distances,
                    const Patience& patience) {
    while (distances.hi > distances.lo * 1.02) {
        const double middle = std::sqrt(distances.lo) * std::sqrt(distances.hi);
        (band.contains(heightAt(subject, edge + side * middle, patience)) ? distances.lo : distances.hi) =
            middle;
    }
    return distances.hi;
}

/// Adds a margin, and the origin if it is at most `pull` widths away.
Range withMargin(Range range, double margin, double pull) {
    const double nearby = range.span() * pull;
    if (range.lo - nearby <= 0 && 0 <= range.hi + nearby)
        range = {std::min(range.lo, 0.0), std::max(range.hi, 0.0)};
    return drawable({range.lo - range.span() * margin, range.hi + range.span() * margin});
}

Range frameWidth(const std::vector<Subject>& subjects, Sights sights, const Patience& patience) {
    if (sights.x.empty())
        sights.x.add(0);
    if (sights.y.empty())
        sights.y.add(0);
    const Range band = {sights.y.lo - headroom(sights), sights.y.hi + headroom(sights)};
    const double width = sights.x.span();
    const Range distances =
        sights.x.flat() ? Range{narrowestSpan(sights.x.lo) * 100, axisLimit} : Range{width * 0.04, width};
    double left = 0;
    double right = 0;
    for (const Subject& subject : subjects) {
        if (isLevel(subject))
            continue;
        const Range tried = subject.curve->value.hasPole() ? Range{width * 0.2, width * 0.2} : distances;
        left = std::max(left, exitDistance(subject, sights.x.lo, -1, band, tried, patience));
        right = std::max(right, exitDistance(subject, sights.x.hi, 1, band, tried, patience));
    }
    if (left == 0)
        left = right = std::max({4.0, width * 0.2, std::abs(sights.x.lo) * 1e-3});
    return withMargin({sights.x.lo - left, sights.x.hi + right}, 0.07, 0.3);
}

/// With `follow`, the curves are followed as far as it takes to keep them in view over most of `x`.
Range frameHeight(const std::vector<Subject>& subjects, Sights sights, Range x, bool follow,
                  const Patience& patience) {
    std::vector<double> heights;
    for (const Subject& subject : subjects) {
        const std::vector<double> own = heightsAcross(subject, x, patience);
        heights.insert(heights.end(), own.begin(), own.end());
        const double nearest = *std::min_element(
            own.begin(), own.end(), [](double a, double b) { return std::abs(a) < std::abs(b); });
        const Landmarks& marks = subject.landmarks;
        if (follow &&
            std::none_of(marks.zeros.begin(), marks.zeros.end(), [x](double z) { return x.contains(z); }))
            sights.y.add(nearest);
    }
    if (sights.y.empty())
        sights.y.add(0);
    double room = headroom(sights);
    if (follow && !heights.empty()) {
        std::vector<double> distances;
        distances.reserve(heights.size());
        for (const double y : heights)
            distances.push_back(std::max({sights.y.lo - y, y - sights.y.hi, 0.0}));
        std::sort(distances.begin(), distances.end());
        const double usual = distances[distances.size() / 2];
        // A wall, as in x^900, would flatten everything else. It is cut off.
        room = distances.back() < 1e6 * usual ? std::max(sights.y.flat() ? 0 : room, 10 * usual) : room;
        room = std::max(room, std::min(distances[distances.size() * 3 / 4], 1e6 * usual));
    }
    Hull shown = sights.y;
    for (const double y : heights)
        shown.add(
            std::clamp(y, std::max(sights.y.lo - room, -axisLimit), std::min(sights.y.hi + room, axisLimit)));
    if (shown.flat() && (!follow || shown.span() == 0)) {
        const double half = std::abs(shown.lo) < narrowestSpan(0) ? 1 : std::abs(shown.lo);
        return withMargin({shown.lo - half, shown.hi + half}, 0.1, 0);
    }
    return withMargin(shown, 0.08, follow ? 0.3 : 2);
}

Viewport frameSights(const std::vector<Subject>& subjects, const Sights& sights, const Patience& patience) {
    const Range x = frameWidth(subjects, sights, patience);
    return {x, frameHeight(subjects, sights, x, sights.y.flat() && !sights.x.flat(), patience)};
}

} // namespace

Viewport frameCurves(const std::vector<Subject>& subjects, std::optional<QPointF> point,
                     const Patience& patience) {
    const auto sightsWithPoint = [&](const std::vector<Subject>& shown) {
        Sights sights = sightsOf(shown, patience);
        if (point)
            sights.add(point->x(), point->y());
        return sights;
    };
    std::vector<Subject> leaders;
    std::vector<Subject> others;
    for (const Subject& subject : subjects)
        (subject.leads && !isLevel(subject) ? leaders : others).push_back(subject);
    const bool levelLeads =
        std::any_of(others.begin(), others.end(), [](const Subject& s) { return s.leads; });
    if (!leaders.empty() && !others.empty() && !levelLeads) {
        Sights sights = sightsWithPoint(leaders);
        const Viewport close = frameSights(leaders, sights, patience);
        for (const Subject& other : others)
            sights.add(other.landmarks, {zoomed(close.x, 1.2), zoomed(close.y, 1.5)});
        const Viewport view = frameSights(leaders, sights, patience);
        if (std::all_of(others.begin(), others.end(), [&](const Subject& other) {
                const std::vector<double> heights = heightsAcross(other, view.x, patience);
                return std::count_if(heights.begin(), heights.end(),
                                     [&](double y) { return view.y.contains(y); }) > 4;
            }))
            return view;
    }
    return frameSights(subjects, sightsWithPoint(subjects), patience);
}

Range frameHeights(const std::vector<Subject>& subjects, Range x, const Patience& patience) {
    Sights sights;
    for (const Subject& subject : subjects)
        sights.add(subject.landmarks, {x, wholeAxis});
    return frameHeight(subjects, sights, x, true, patience);
}

} // namespace polystep
