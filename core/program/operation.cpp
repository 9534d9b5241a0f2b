#include "core/program/operation.h"

#include <QRegularExpression>

namespace polystep {
namespace {

bool namesAnOperation(const QString& function) {
    static const QRegularExpression operation(
        "add|sum|plus|mul|product|times|sub|minus|merge|combine|deriv|diff|jia|cheng|operator ?[-+*]");
    static const QRegularExpression chore(
        "print|show|display|output|free|destroy|clear|creat|read|input|init|insert|append|term|node|menu|"
        "add_?(to|at)?_?(last|first|end|back|front|tail|head|item|elem)");
    const QString name = function.section("::", -1).toLower();
    return name.contains(operation) && (name.startsWith("mul") || !name.contains(chore));
}

/// The lists that a call is given, each once, with an empty one for each NULL.
std::vector<Chain> listsPassedTo(const Story& story, const CallSpan& call) {
    const State state(story.trace, call.first);
    std::vector<Chain> lists;
    for (const VariableId id : story.trace.frames[call.frame].variables)
        if (story.variables[id].argument && story.trace.variables[id].isPointer() && state.value(id)) {
            const Chain chain = chainWith(state, *state.value(id));
            if (chain.empty() || std::ranges::count(lists, chain) == 0)
                lists.push_back(chain);
        }
    return lists;
}

std::vector<Chain> withTerms(const State& state, std::vector<Chain> lists) {
    std::erase_if(lists, [&](const Chain& chain) { return termsOf(state, chain).empty(); });
    return lists;
}

std::vector<Chain> operandLists(const State& state, const std::vector<Chain>& passed) {
    std::vector<Chain> lists = withTerms(state, passed);
    if (passed.size() == 2 && lists.size() < 2)
        return passed;
    if (lists.empty())
        lists = withTerms(state, chainsAt(state));
    lists.resize(std::min<size_t>(lists.size(), 2));
    // A is the one that was read first.
    std::ranges::sort(lists, {}, [](const Chain& chain) { return std::ranges::min(chain); });
    return lists;
}

/// Answers questions about stretches of steps.
struct StepSurvey {
    const Story& story;

    bool any(int first, int last, bool StepFacts::*fact) const {
        return std::any_of(story.steps.begin() + std::min(first, story.trace.lastStep() + 1),
                           story.steps.begin() + std::min(last, story.trace.lastStep()) + 1,
                           [fact](const StepFacts& facts) { return facts.*fact; });
    }
    bool reads(const CallSpan& call) const { return any(call.first, call.last, &StepFacts::reads); }
    bool buildsAfter(int step) const { return any(step, never, &StepFacts::builds); }

    /// The last step that reads input and still has work on lists after it, or -1.
    int lastRead() const {
        int step = story.trace.lastStep();
        while (step >= 0 && !story.steps[step].builds)
            --step;
        while (step >= 0 && !story.steps[step].reads)
            --step;
        return step;
    }

    bool takesNumbers(const CallSpan& call) const {
        return std::ranges::count_if(story.trace.frames[call.frame].variables, [this](VariableId id) {
                   return story.variables[id].argument && !story.trace.variables[id].isPointer();
               }) >= 2;
    }

    ProgramOperation operationOf(const CallSpan& call) const {
        return {call.first, std::min(call.last, story.trace.lastStep()), call.frame, call.last != never,
                operandLists(State(story.trace, call.first), listsPassedTo(story, call))};
    }
};

/// The longest call after the input that works on lists, of a function that is not called again and again.
std::optional<ProgramOperation> likeliestCall(const StepSurvey& survey) {
    const Story& story = survey.story;
    const int lastRead = survey.lastRead();
    std::vector<const CallSpan*> once;
    for (const CallSpan& call : story.calls)
        if (call.first > lastRead && story.steps[call.first].loops == 0)
            once.push_back(&call);
    std::optional<ProgramOperation> best;
    std::pair<size_t, int> bestRank = {1, 0};
    for (const CallSpan* call : once) {
        const size_t lists = withTerms(State(story.trace, call->first), listsPassedTo(story, *call)).size();
        const std::pair rank = {std::min<size_t>(lists, 2),
                                std::min(call->last, story.trace.lastStep()) - call->first};
        const bool makesOrCrashes =
            survey.any(call->first, call->last, &StepFacts::builds) || call->last == never;
        const bool tearsDown = call->function.contains(
            QRegularExpression("~|free|destroy|clear|delete|dispose|release|print|show",
                               QRegularExpression::CaseInsensitiveOption));
        if (rank > bestRank && makesOrCrashes && !tearsDown && !survey.takesNumbers(*call)) {
            best = survey.operationOf(*call);
            bestRank = rank;
        }
    }
    return best;
}

/// For a program that does its work in main: from the end of the input to the last change of a list.
std::optional<ProgramOperation> stretchAfterInput(const StepSurvey& survey) {
    const Story& story = survey.story;
    const int lastRead = survey.lastRead();
    if (lastRead < 0)
        return {};
    int first = lastRead + 1;
    while (first <= story.trace.lastStep() && (story.steps[first].depth > 0 || story.steps[first].loops > 0))
        ++first;
    // What still belongs to the input: the rest of the line that called the reader, or closing the last list.
    const auto allocates = [&](int step) {
        return std::ranges::binary_search(story.trace.allocations, step);
    };
    while (first <= story.trace.lastStep() && !allocates(first) && story.steps[first].beat != Beat::Calls &&
           (story.steps[first].builds || story.steps[first].beat != Beat::Line) &&
           story.steps[first].loops == 0 && story.steps[first].beat != Beat::Turn)
        ++first;
    if (!survey.buildsAfter(first))
        return {};
    // What is changed after the last output is the tidying up.
    int end = story.trace.lastStep();
    while (end > first && story.steps[end].printed.isEmpty())
        --end;
    int last = survey.any(first, end, &StepFacts::builds) && end > first ? end : story.trace.lastStep();
    while (!story.steps[last].builds)
        --last;
    while (last < story.trace.lastStep() && story.steps[last].loops > 0)
        ++last;
    const bool cutShort = story.trace.fatalFault() && last == story.trace.lastStep();
    return ProgramOperation{first, last, 0, !cutShort, operandLists(State(story.trace, first - 1), {})};
}

} // namespace

std::vector<ProgramOperation> findOperations(const Story& story) {
    const StepSurvey survey = {story};
    std::vector<ProgramOperation> operations;
    for (const CallSpan& call : story.calls)
        if ((operations.empty() || call.first > operations.back().last) && namesAnOperation(call.function) &&
            !survey.reads(call) && !survey.takesNumbers(call) && !story.trace.nodes.empty() &&
            (story.trace.nodes.front().born < call.first))
            operations.push_back(survey.operationOf(call));
    // Some programs read a term at a time, and add it to the operand with the same function.
    const auto isPartOfInput = [&, lastRead = survey.lastRead()](const ProgramOperation& operation) {
        return operation.first < lastRead && story.steps[operation.first].depth > 1 &&
               story.steps[operation.first].loops > 0;
    };
    if (!std::ranges::all_of(operations, isPartOfInput))
        std::erase_if(operations, isPartOfInput);
    if (!operations.empty())
        return operations;
    const auto call = likeliestCall(survey);
    if (const auto found = call ? call : stretchAfterInput(survey))
        operations.push_back(*found);
    return operations;
}

} // namespace polystep
