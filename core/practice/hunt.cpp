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
        std::ranges::any_of(trace.faults, isAt)
            ? PracticeText::tr("Line %1 is where the damage shows, but that line "
                               "is right. Step back: what set it up to fail?")
        : !goesWrong(trace)
            ? PracticeText::tr(
                  "Line %1 is right. These operands hide the bug, so try others that make the run go wrong.")
        : std::ranges::count(trace.steps, line, &Step::line) > 0
            ? PracticeText::tr(
                  "Line %1 is right, each time that it runs. Look for the first step at which the "
                  "picture is not as you expect.")
            : PracticeText::tr(
                  "Line %1 is right. Look for the first step at which the picture is not as you expect.");
    return {Mistake::Line, reason.arg(line)};
}

Verdict Hunt::blame(int line) {
    Verdict verdict = judgeBlame(m_bug, *m_trace, line);
    if (verdict.mistake) {
        m_tally.missed.insert(&m_bug);
        ++m_tally.score.mistakes[*verdict.mistake];
    } else {
        settle(line, true);
    }
    return verdict;
}

void Hunt::giveUp() {
    settle(m_trace->listing.lineOf(m_bug.guilty.front()), false);
}

void Hunt::settle(int line, bool found) {
    m_line = line;
    m_found = found;
    if (m_tally.settled.insert(&m_bug).second) {
        ++m_tally.score.asked;
        m_tally.score.skipped += found ? 0 : 1;
        m_tally.score.earned += found && !m_tally.missed.contains(&m_bug) ? 1 : 0;
    }
}

} // namespace polystep
