#include "core/practice/facts.h"
#include "core/practice/question.h"

namespace polystep {
namespace {

bool isWorthAsking(const Trace& trace, int step) {
    if (!firstEvent(trace, step, EventKind::Explain))
        return false;
    const Calculation calculation = calculationAt(trace, step);
    return sgn(calculation.left.coef) != 0 || sgn(calculation.right.coef) != 0;
}

/// The question points of the steps from `first` to `last`, which are one round.
void addPointsOfRound(std::vector<QuestionPoint>& points, const Trace& trace, int first, int last) {
    const size_t start = points.size();
    int compared = 0;
    int settled = 0; // The last step that works something out.
    for (int step = first; step <= last; ++step) {
        if (firstEvent(trace, step, EventKind::Compare) && trace.phases[trace.phaseAt(step)].cases[0])
            points.push_back({QuestionPoint::Kind::Case, step, settled = compared = step});
        if (isWorthAsking(trace, step)) {
            points.push_back({calculationAt(trace, step).into == noVariable ? QuestionPoint::Kind::Term
                                                                            : QuestionPoint::Kind::Value,
                              step});
            settled = step;
        }
    }
    if (countInRound(trace, first, EventKind::Output) > 0)
        points.push_back({QuestionPoint::Kind::Output, std::min(first + 1, last)});

    std::optional<Comparison> comparison;
    if (compared > 0)
        comparison = firstEvent(trace, compared, EventKind::Compare)->comparison();
    const int asked = compared > 0 ? settled + 1 : first;
    if (asked <= last && trace.outcome.array < 0 && trace.outcome.changes &&
        !trace.phases[trace.phaseAt(last)].scattered) {
        const int frees = countInRound(trace, asked, EventKind::Free);
        const bool relinks =
            countInRound(trace, asked, EventKind::Alloc) + countInRound(trace, asked, EventKind::Link) > 0;
        const bool added = comparison && comparison->leftExp == comparison->rightExp && settled > compared;
        // A round whose arithmetic made its node has nothing left to ask.
        if (frees > 0 || (comparison && (relinks || added) && !firstEvent(trace, settled, EventKind::Alloc)))
            points.push_back({QuestionPoint::Kind::Memory, asked, compared});
    }

    if (comparison) {
        const State state(trace, compared);
        const VariableId left = tagOn(state, comparison->left);
        const VariableId right = tagOn(state, comparison->right);
        // In a merge the two pointers stand in different lists, or in different runs of one.
        if (left != noVariable && right != noVariable && trace.variables[left].role != Role::Result)
            if (const int move =
                    std::min(nextMoveInRound(trace, compared, left), nextMoveInRound(trace, compared, right));
                move != never)
                points.push_back({QuestionPoint::Kind::Pointer, move, compared});
    }
    std::stable_sort(points.begin() + qsizetype(start), points.end(),
                     [](const QuestionPoint& a, const QuestionPoint& b) { return a.step < b.step; });
}

} // namespace

std::vector<QuestionPoint> findQuestionPoints(const Trace& trace) {
    std::vector<QuestionPoint> points;
    for (int first = 1; first <= trace.lastStep(); first = trace.roundAfter(first - 1) + 1)
        addPointsOfRound(points, trace, first, trace.roundAfter(first - 1));
    return points;
}

} // namespace polystep
