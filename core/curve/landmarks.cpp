#include "core/curve/landmarks.h"

#include "core/curve/roots.h"

namespace polystep {
namespace {

bool withinExactDegree(const Evaluator& p) {
    return qint64(p.highest()) - p.lowest() <= exactDegree;
}

/// Asks the slope just to the right, which stays true even where other roots were missed.
bool isMaximum(const Curve& curve, const std::vector<Root>& level, size_t i, const Progress& progress) {
    const double x = level[i].x;
    if (x == 0)
        return curve.slope.terms().front().coef < 0;
    double step = std::abs(x) * 0x1p-38;
    if (i + 1 < level.size() && level[i + 1].x > x)
        step = std::min(step, (level[i + 1].x - x) / 2);
    return curve.slope.signAt(x + step, progress) < 0;
}

} // namespace

bool isolatesExactly(const Curve& curve) {
    return withinExactDegree(curve.value);
}

Landmarks findLandmarks(const Curve& curve, Range range, const Progress& progress) {
    if (curve.slope.terms().empty())
        return {};
    const auto rootsOf = [&](const Evaluator& p) {
        return withinExactDegree(p) ? isolatedRoots(p, progress) : rootsBySign(p, range, progress);
    };
    const Roots zeros = rootsOf(curve.value);
    const Roots level = rootsOf(curve.slope);
    Landmarks landmarks = {{}, {}, zeros.complete && level.complete};
    for (const Root& root : zeros.found)
        landmarks.zeros.push_back(root.x);
    for (size_t i = 0; i < level.found.size(); ++i) {
        const double x = level.found[i].x;
        if (!level.found[i].crosses)
            continue;
        const bool touches = std::any_of(zeros.found.begin(), zeros.found.end(),
                                         [x](const Root& zero) { return zero.x == x && !zero.crosses; });
        landmarks.turningPoints.push_back({x, touches ? WideDouble() : curve.value.at(x, progress),
                                           isMaximum(curve, level.found, i, progress)});
    }
    return landmarks;
}

} // namespace polystep
