#include "core/practice/hunt.h"

#include "core/base/text.h"
#include "core/practice/problems.h"

namespace polystep {

Verdict judgeBlame(const Bug& bug, const Trace& trace, int line) {
    if (std::ranges::any_of(bug.guilty,
                            [&](const char* label) { return trace.listing.lineOf(label) == line; }))
        return {};
    const auto isAt = [&](const FaultAt& fault) { return trace.steps[fault.step].line == line; };
    const QString reason =
        std::ranges::any_of(trace.faults, isAt) ? Text::tr("Line %1 is where the damage shows, but that line "
                                                           "is right. Step back: what set it up to fail?")
        : !goesWrong(trace)
            ? Text::tr(
                  "Line %1 is right. These operands hide the bug, so try others that make the run go wrong.")
        : std::ranges::count(trace.steps, line, &Step::line) > 0
            ? Text::tr("Line %1 is right, each time that it runs. Look for the first step at which the "
                       "picture is not as you expect.")
            : Text::tr(
                  "Line %1 is right. Look for the first step at which the picture is not as you expect.");
    return {Mistake::Line, reason.arg(line)};
}

} // namespace polystep
