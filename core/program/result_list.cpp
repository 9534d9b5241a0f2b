#include "core/program/result_list.h"

#include "core/algebra/difference.h"
#include "core/algebra/printing.h"
#include "core/base/text.h"

#include <map>

namespace polystep {
namespace {

/// Drops what is left where floats should have cancelled.
Polynomial withoutRoundingDust(Polynomial terms, const Polynomial& expected, double tolerance) {
    Coef scale = expected.empty() ? 1 : 0;
    for (const Term& term : expected)
        scale = std::max<Coef>(scale, abs(term.coef));
    std::erase_if(terms, [&](const Term& term) {
        return sgn(term.coef) != 0 && abs(term.coef) < std::min<Coef>(scale, 1) * Coef(tolerance / 10) &&
               std::ranges::count(expected, term.exp, &Term::exp) == 0;
    });
    return terms;
}

QStringList flawsOf(const RecordedProgram& recorded, const ResultList& list, const Polynomial& expected,
                    double tolerance) {
    const State state(recorded.trace, list.step);
    const Polynomial terms = termsOf(state, list.nodes);
    QStringList flaws = differences(withoutRoundingDust(terms, expected, tolerance), expected,
                                    {Notation::Ascii, recorded.trace.variable, 0, 15}, tolerance);
    if (std::ranges::count_if(list.nodes, [&](NodeId node) {
            return recorded.trace.nodes[node].kind == NodeKind::Term;
        }) > qsizetype(terms.size()))
        flaws += ProgramText::tr("a node's coefficient or exponent is not set");
    const NodeId end = list.nodes.empty() ? nullNode : state.fields(list.nodes.back()).next;
    if (end == unsetNode)
        flaws += ProgramText::tr("the last node's link is not set");
    else if (end >= 0 && state.isFreed(end))
        flaws += ProgramText::tr("the list leads to a freed node");
    else if (end >= 0 && end != list.nodes.front())
        flaws += ProgramText::tr("the list runs in a circle");
    return flaws;
}

/// Counts the exponents at which two polynomials differ.
int distanceBetween(const Polynomial& terms, const Polynomial& expected) {
    std::map<int, double> gaps;
    for (const Term& term : terms)
        gaps[term.exp] += term.coef.get_d();
    for (const Term& term : expected)
        gaps[term.exp] = gaps[term.exp] / term.coef.get_d() - 1;
    return int(std::ranges::count_if(gaps, [](const auto& gap) { return std::abs(gap.second) > 1e-4; }));
}

/// The steps at which a program that has just changed a list begins to print.
std::vector<int> printingMoments(const RecordedProgram& recorded, int first, int last) {
    std::vector<int> moments;
    bool changed = false;
    for (int step = first; step <= last; ++step) {
        changed |= recorded.steps[step].builds;
        if (!recorded.steps[step].printed.isEmpty() && std::exchange(changed, false))
            moments.push_back(step);
    }
    return moments;
}

/// Newer lists come first, and of those that are as old, the longer.
std::vector<Chain> listsLeftBy(const RecordedProgram& recorded, const ProgramOperation& operation) {
    const State before(recorded.trace, operation.first - (operation.frame == 0 ? 1 : 0));
    const State after(recorded.trace, operation.last);
    if (const auto returned = recorded.steps[operation.last].returned; returned && operation.finished) {
        const Chain walked = after.walk(*returned);
        const bool isRing = !walked.empty() && after.fields(walked.back()).next == *returned;
        return {isRing ? chainWith(after, *returned) : walked};
    }
    const std::vector<Chain> old = chainsAt(before);
    std::vector<Chain> lists = chainsAt(after);
    std::erase_if(lists, [&](const Chain& chain) {
        return std::ranges::count(old, chain) > 0 && termsOf(before, chain) == termsOf(after, chain);
    });
    std::ranges::stable_sort(lists, std::greater<>(), [&](const Chain& chain) {
        const size_t terms = termsOf(after, chain).size();
        return std::tuple(terms > 0, !before.exists(chain.front()), terms);
    });
    while (lists.size() > 1 && termsOf(after, lists.back()).empty() && !termsOf(after, lists.front()).empty())
        lists.pop_back();
    if (!lists.empty())
        return lists;
    // Nothing has changed: the result is an operand that had nothing added to it, or it is empty.
    std::vector<Chain> operands = operation.operands;
    std::erase_if(operands, [&](const Chain& chain) { return termsOf(before, chain).empty(); });
    return operands.size() == 1 && operation.finished ? operands : std::vector<Chain>(1);
}

std::vector<ResultList> resultCandidates(const RecordedProgram& recorded) {
    const std::vector<ProgramOperation> operations = findOperations(recorded);
    const int end = recorded.trace.lastStep();
    std::vector<ResultList> candidates;
    for (size_t i = 0; i < operations.size(); ++i) {
        const ProgramOperation& operation = operations[i];
        const std::vector<int> moments = printingMoments(
            recorded, operation.last + 1, i + 1 < operations.size() ? operations[i + 1].first : end);
        for (const Chain& chain : listsLeftBy(recorded, operation)) {
            // The list may yet be sorted or tidied before it is printed.
            const State later(recorded.trace, moments.empty() ? operation.last : moments.front());
            const auto kept = std::ranges::find_if(chain, [&](NodeId node) { return !later.isFreed(node); });
            if (!moments.empty() && kept != chain.end())
                if (const Chain tidied = chainWith(later, *kept);
                    !termsOf(later, tidied).empty() &&
                    termsOf(later, tidied) != termsOf(State(recorded.trace, operation.last), chain))
                    candidates.push_back({tidied, later.step(), operation});
            candidates.push_back({chain, operation.last, operation});
        }
    }
    if (!operations.empty())
        return candidates;
    const std::vector<int> moments = printingMoments(recorded, 0, end);
    int step = moments.empty() ? end : moments.back();
    while (moments.empty() && step > 0 && !recorded.steps[step].builds)
        --step;
    const std::vector<Chain> lists = chainsAt(State(recorded.trace, step));
    for (auto list = lists.rbegin(); list != lists.rend(); ++list)
        candidates.push_back({*list, step, {}});
    if (candidates.empty())
        candidates.push_back({{}, end, {}});
    return candidates;
}

/// The outermost variable that holds the result's first node at this step.
VariableId holderOfResult(const RecordedProgram& recorded, const State& state, NodeId head) {
    VariableId holder = noVariable;
    const auto rank = [&](VariableId id) {
        const bool justSet =
            std::ranges::any_of(recorded.trace.eventsOf(state.step()), [id](const Event& event) {
                return event.kind == EventKind::Move && event.variable() == id;
            });
        return std::pair(head < 0 && !justSet, recorded.trace.variables[id].frame);
    };
    for (const VariableId id : state.variables())
        if (recorded.trace.variables[id].isPointer() && state.value(id) == head &&
            (holder == noVariable || rank(id) < rank(holder)))
            holder = id;
    return holder;
}

} // namespace

ResultList findResultList(const RecordedProgram& recorded, const std::optional<Polynomial>& expected,
                          double tolerance) {
    const std::vector<ResultList> candidates = resultCandidates(recorded);
    if (!expected)
        return candidates.front();
    return std::ranges::min(candidates, {}, [&](const ResultList& list) {
        return std::pair(distanceBetween(termsOf(State(recorded.trace, list.step), list.nodes), *expected),
                         !flawsOf(recorded, list, *expected, tolerance).isEmpty());
    });
}

void recordOutcome(RecordedProgram& recorded, const ResultList& result) {
    Trace& trace = recorded.trace;
    Outcome& outcome = trace.outcome;
    const Chain& nodes = result.nodes;
    const NodeId head = nodes.empty() ? nullNode : nodes.front();
    const Polynomial terms = termsOf(State(trace, result.step), nodes);
    outcome.header = head >= 0 && trace.nodes[head].kind == NodeKind::Header;
    outcome.settled = result.step;
    // A returned list is in no variable for the length of one step.
    for (const int step : {result.step + 1, result.step, result.step - 1})
        if (const State state(trace, step);
            outcome.pointer == noVariable && termsOf(state, state.walk(head)) == terms) {
            outcome.pointer = holderOfResult(recorded, state, head);
            if (outcome.pointer != noVariable)
                outcome.settled = state.step();
        }
    if (terms.size() > 1 && std::ranges::is_sorted(terms, {}, &Term::exp))
        trace.order = Order::Ascending;

    // So far, the result begins at the first of its final nodes that leads to the oldest of them.
    const int first = result.operation ? result.operation->first : 0;
    NodeId anchor = nodes.empty() ? nullNode : std::ranges::min(nodes);
    if (head >= 0 && trace.nodes[head].born > first && trace.nodes[anchor].born <= first)
        anchor = head;
    outcome.heads = {{0, nullNode}};
    for (int step = first; step < outcome.settled && anchor >= 0; ++step) {
        const State state(trace, step);
        if (!state.exists(anchor) || (step > first && !recorded.steps[step].builds))
            continue;
        const Chain chain = chainWith(state, anchor);
        if (const NodeId start = chain.empty() ? anchor : chain.front(); start != outcome.heads.back().second)
            outcome.heads.emplace_back(step, start);
    }
    outcome.heads.emplace_back(outcome.settled, head);
}

ProgramVerdict judgeResult(const RecordedProgram& recorded, const ResultList& result,
                           const Polynomial& expected, double tolerance) {
    const Trace& trace = recorded.trace;
    const QStringList flaws = flawsOf(recorded, result, expected, tolerance);
    const QString wrong = flaws.join(ProgramText::tr("; "));
    const bool unseen = std::ranges::count(recorded.steps, StepKind::Unrecorded, &StepFacts::kind) > 0;
    const bool stopped = trace.fatalFault() || recorded.steps.back().kind == StepKind::Stopped;
    const bool finished = result.operation ? result.operation->finished : !stopped && !unseen;
    if (!finished && unseen && !stopped)
        return {false, ProgramText::tr(
                           "The result could not be checked, since recording ended before it was built.")};
    if (!finished && stopped)
        return {false,
                flaws.isEmpty()
                    ? ProgramText::tr("The program stopped before it had finished.")
                    : ProgramText::tr("The program stopped before it had finished. In its nearest list, %1.")
                          .arg(wrong)};
    if (!flaws.isEmpty())
        return {false, ProgramText::tr("The result is wrong: %1.").arg(wrong)};
    const QString built = toText(expected, labelStyle(trace.variable));
    return {true,
            stopped ? ProgramText::tr("The program built %1, as expected, but then it failed.").arg(built)
            : !trace.faults.empty()
                ? ProgramText::tr("The program built %1, as expected, but nodes have leaked.").arg(built)
                : ProgramText::tr("The program built %1, as expected.").arg(built)};
}

} // namespace polystep
