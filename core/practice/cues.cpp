#include "core/practice/facts.h"
#include "core/practice/question.h"

namespace polystep {
namespace {

bool isWorthAsking(const Trace& trace, int step) {
    const Event* event = firstEvent(trace, step, EventKind::Calculate);
    return event && (sgn(trace.numbers[event->target]) != 0 || sgn(trace.numbers[event->value]) != 0);
}

/// The cues of the steps from `first` to `last`, which are one round.
void addCuesOfRound(std::vector<Cue>& cues, const Trace& trace, int first, int last) {
    const size_t start = cues.size();
    int compared = 0;
    int settled = 0; // The last step that works something out.
    for (int step = first; step <= last; ++step) {
        if (firstEvent(trace, step, EventKind::Compare) && trace.phases[trace.phaseAt(step)].cases[0])
            cues.push_back({Cue::Kind::Case, step, settled = compared = step});
        if (isWorthAsking(trace, step)) {
            cues.push_back(
                {calculationAt(trace, step).into == noVariable ? Cue::Kind::Term : Cue::Kind::Value, step});
            settled = step;
        }
    }
    if (countInRound(trace, first, EventKind::Output) > 0)
        cues.push_back({Cue::Kind::Output, std::min(first + 1, last)});

    const Event* comparison = compared > 0 ? firstEvent(trace, compared, EventKind::Compare) : nullptr;
    const int asked = compared > 0 ? settled + 1 : first;
    if (asked <= last && trace.outcome.array < 0 && trace.outcome.changes &&
        !trace.phases[trace.phaseAt(last)].scattered) {
        const int frees = countInRound(trace, asked, EventKind::Free);
        const bool relinks =
            countInRound(trace, asked, EventKind::Alloc) + countInRound(trace, asked, EventKind::Link) > 0;
        const bool added = comparison && comparison->value == comparison->exp && settled > compared;
        // A round whose arithmetic made its node has nothing left to ask.
        if (frees > 0 || (comparison && (relinks || added) && !firstEvent(trace, settled, EventKind::Alloc)))
            cues.push_back({Cue::Kind::Memory, asked, compared});
    }

    if (comparison) {
        const State state(trace, compared);
        const VariableId left = tagOn(state, comparison->subject);
        const VariableId right = tagOn(state, comparison->target);
        // In a merge the two pointers stand in different lists, or in different runs of one.
        if (left != noVariable && right != noVariable && trace.variables[left].role != Role::Result)
            if (const int move =
                    std::min(nextMoveInRound(trace, compared, left), nextMoveInRound(trace, compared, right));
                move != never)
                cues.push_back({Cue::Kind::Pointer, move, compared});
    }
    std::stable_sort(cues.begin() + qsizetype(start), cues.end(),
                     [](const Cue& a, const Cue& b) { return a.step < b.step; });
}

} // namespace

std::vector<Cue> findCues(const Trace& trace) {
    std::vector<Cue> cues;
    for (int first = 1; first <= trace.lastStep(); first = trace.roundAfter(first - 1) + 1)
        addCuesOfRound(cues, trace, first, trace.roundAfter(first - 1));
    return cues;
}

} // namespace polystep
