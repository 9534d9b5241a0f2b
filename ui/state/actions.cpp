#include "ui/state/actions.h"

#include "core/base/refusal.h"
#include "core/practice/problems.h"
#include "core/run/run.h"

namespace polystep {
namespace {

void askForRun(WindowState& state, const Opening& opening = {}) {
    state.opening = opening;
    ++state.runsAsked;
    state.stale = true;
    state.program.reset();
    state.onSlide = false;
}

/// The second field gets back what it last held for a method of this kind.
void takeMethod(WindowState& state, const Method& method) {
    MethodSource& operands = state.operands;
    if (method.second != operands.method->second) {
        state.otherSeconds[operands.method->second] = operands.b;
        operands.b = state.otherSeconds.try_emplace(method.second, method.examples.front().b).first->second;
    }
    operands.method = &method;
}

void takeOperands(WindowState& state, const MethodSource& operands, const Opening& opening) {
    takeMethod(state, *operands.method);
    state.operands = operands;
    state.page = Page::Run;
    askForRun(state, opening);
}

void change(WindowState& state, const ChooseMethod& chosen) {
    const Method& before = *state.operands.method;
    const Method& method = *chosen.method;
    // Operands that are still an example give way to ones that suit this method.
    const bool onExample = std::ranges::any_of(before.examples, [&](const Example& example) {
        return state.operands.a == QLatin1String(example.a) &&
               (before.second == SecondOperand::None || state.operands.b == QLatin1String(example.b));
    });
    const bool needsOwn = bugOf(method) || bugOf(before) || method.operation != before.operation;
    takeMethod(state, method);
    if (onExample && needsOwn && &method != &before && state.mode != Mode::Compare) {
        state.operands.a = method.examples.front().a;
        state.operands.b = method.examples.front().b;
    }
    askForRun(state);
}

void change(WindowState& state, const ChooseMode& chosen) {
    // Leaving a hunt must not name its bug, nor leave faulty code running unasked.
    const bool leavesHunt = state.mode == Mode::FindBug && chosen.mode != state.mode;
    const Method& wanted = leavesHunt ? *bugOf(*state.operands.method)->correct : *state.operands.method;
    const Method& offered = nearestMethod(chosen.mode, wanted);
    state.page = Page::Run;
    state.mode = chosen.mode;
    change(state, ChooseMethod{&offered});
    if (chosen.mode == Mode::Drive && &offered != &wanted)
        state.opening.replaced = &wanted;
}

void change(WindowState& state, const ChooseTab& chosen) {
    state.page = chosen.tab == Tab::Plot ? Page::Plot : chosen.tab == Tab::Code ? Page::Code : Page::Run;
    if (state.page != Page::Run)
        return;
    const Mode mode = chosen.tab == Tab::Compare    ? Mode::Compare
                      : state.mode == Mode::Compare ? Mode::Watch
                                                    : state.mode;
    if (mode != state.mode || state.program)
        change(state, ChooseMode{mode});
}

void change(WindowState& state, const ChooseOrder& chosen) {
    state.operands.order = chosen.order;
    askForRun(state);
}

void change(WindowState& state, const ChooseFormat& chosen) {
    state.operands.format = chosen.format;
    askForRun(state);
}

void change(WindowState& state, const EditOperands& edit) {
    state.operands.a = edit.a;
    state.operands.b = edit.b;
    state.operands.format = edit.format.value_or(state.operands.format);
    askForRun(state);
}

void change(WindowState& state, const ShowExample& shown) {
    const auto& [method, example] = shown;
    // An example stays in the mode on screen if that mode offers its method.
    if (example->compare)
        state.mode = Mode::Compare;
    else if (state.mode == Mode::Compare || &nearestMethod(state.mode, *method) != method)
        state.mode = Mode::Watch;
    takeOperands(state, {method, example->a, example->b, example->order}, {.example = example});
}

void change(WindowState& state, const StartProblem& start) {
    const Method& method =
        state.mode == Mode::FindBug ? bugOfProblem(start.number).method : *state.operands.method;
    const Problem problem = makeProblem(method, start.number);
    takeOperands(state, {&method, problem.a, problem.b, state.operands.order}, {.problem = start.number});
}

void takeProgram(WindowState& state, const ProgramSource& program, const Opening& opening) {
    askForRun(state, opening);
    state.page = Page::Run;
    state.program = program;
}

void change(WindowState& state, const ShowProgram& shown) {
    takeProgram(state, shown.program, {.step = shown.program.run ? shown.program.run->openAt : 0});
}

void change(WindowState& state, const ShowSlide& shown) {
    const Opening opening = {shown.slide.step, shown.slide.chartRange};
    try {
        const RunSource source = sourceOf(shown.slide);
        if (const auto* program = std::get_if<ProgramSource>(&source)) {
            takeProgram(state, *program, opening);
        } else {
            state.mode = modeFromId(shown.slide.mode);
            takeOperands(state, std::get<MethodSource>(source), opening);
        }
    } catch (const Refusal& refusal) {
        state.page = Page::Run;
        state.refusal = refusal.message();
    }
    // Even if it is refused, so that a clicker can get past it.
    state.onSlide = shown.ofLesson;
}

void change(WindowState& state, const SlideAdded&) {
    state.onSlide = state.slidesListed = true;
}

void change(WindowState& state, const ProgramRan& ran) {
    if (!state.program)
        return;
    state.program->run = ran.run;
    ++state.runsAsked;
    state.stale = true;
}

void change(WindowState& state, const RunArrived&) {
    state.stale = false;
}

void change(WindowState& state, const GoToStep& go) {
    state.step = std::clamp(go.step, 0, state.lastStep);
}

void change(WindowState& state, const TraceShown& shown) {
    state.lastStep = shown.lastStep;
    change(state, GoToStep{shown.step});
}

void change(WindowState& state, const ListSlides& list) {
    state.slidesListed = list.listed;
}

void change(WindowState& state, const Present& present) {
    state.presenting = present.presenting;
}

void change(WindowState& state, const PresentPanes& panes) {
    state.presentsListing = panes.listing;
    state.presentsChart = panes.chart;
}

} // namespace

WindowState applied(WindowState state, const Action& action) {
    state.refusal.clear();
    std::visit([&](const auto& each) { change(state, each); }, action);
    return state;
}

} // namespace polystep
