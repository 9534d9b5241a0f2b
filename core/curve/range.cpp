#include "core/curve/range.h"

#include "core/base/refusal.h"
#include "core/base/text.h"

#include <algorithm>
#include <cmath>

namespace polystep {
namespace {

double readRangeEnd(const QString& typed) {
    const QString text = typed.trimmed().replace(u'−', u'-');
    bool aboveRead = false;
    bool belowRead = true;
    const double above = text.section('/', 0, 0).toDouble(&aboveRead);
    const double below = text.contains('/') ? text.section('/', 1).toDouble(&belowRead) : 1;
    if (!aboveRead || !belowRead || !(std::abs(above / below) <= axisLimit))
        throw Refusal(
            ChartText::tr("“%1” is not a number between -1e300 and 1e300. Write it like -2.5, 1/3 or 1e-6.")
                .arg(typed.left(40)));
    return above / below;
}

} // namespace

double narrowestSpan(double centre) {
    return std::max(std::abs(centre) * 1e-11, 1e-290);
}

Range drawable(Range range) {
    if (std::isnan(range.lo) || std::isnan(range.hi))
        return {-1, 1};
    const double lo = std::clamp(std::min(range.lo, range.hi), -axisLimit, axisLimit);
    const double hi = std::clamp(std::max(range.lo, range.hi), -axisLimit, axisLimit);
    const double centre = (lo + hi) / 2;
    const double least = narrowestSpan(centre);
    if (hi - lo >= least * 0.99)
        return {lo, hi};
    return panned({centre - least / 2, centre + least / 2}, 0);
}

Range zoomed(Range range, double factor, double share) {
    const double anchor = range.at(share);
    const double span = std::clamp(range.span() * factor, narrowestSpan(anchor), 2 * axisLimit);
    if (span == 2 * axisLimit)
        return {-axisLimit, axisLimit};
    if (factor <= 1 && span >= range.span() * 0.999)
        return range;
    return drawable({anchor - span * share, anchor + span * (1 - share)});
}

Range panned(Range range, double share) {
    const double shift = std::clamp(range.span() * share, -axisLimit - range.lo, axisLimit - range.hi);
    return {std::max(range.lo + shift, -axisLimit), std::min(range.hi + shift, axisLimit)};
}

Range readRange(const QString& lo, const QString& hi) {
    const Range range = {readRangeEnd(lo), readRangeEnd(hi)};
    if (range.lo >= range.hi)
        throw Refusal(ChartText::tr("A range runs from low to high, but %1 is not below %2.").arg(lo, hi));
    if (drawable(range) != range)
        throw Refusal(
            ChartText::tr("The range from %1 to %2 is too narrow to draw. Its ends must differ within "
                          "their first 11 digits, and by at least 1e-290.")
                .arg(lo, hi));
    return range;
}

} // namespace polystep
