#include "core/practice/facts.h"

namespace polystep {

const Event* firstEvent(const Trace& trace, int step, EventKind kind) {
    const auto events = trace.eventsOf(step);
    const auto event = std::ranges::find(events, kind, &Event::kind);
    return event == events.end() ? nullptr : &*event;
}

int countInRound(const Trace& trace, int step, EventKind kind) {
    int count = 0;
    for (const int end = trace.roundAfter(step - 1); step <= end; ++step)
        count += int(std::ranges::count(trace.eventsOf(step), kind, &Event::kind));
    return count;
}

VariableId tagOn(const State& state, NodeId node) {
    const Trace& trace = state.trace();
    for (const VariableId id : state.variables()) {
        const Variable& variable = trace.variables[id];
        const int first = variable.kind == VariableKind::Index ? trace.arrays[variable.array].first : 0;
        if ((variable.kind == VariableKind::Pointer || variable.kind == VariableKind::Index) &&
            !variable.trails && node >= 0 && first + *state.value(id) == node &&
            (variable.kind == VariableKind::Pointer || trace.arrayOf(node).first == first))
            return id;
    }
    return noVariable;
}

int nextMoveInRound(const Trace& trace, int step, VariableId variable) {
    for (const int end = trace.roundAfter(step - 1); step <= end; ++step)
        for (const Event& event : trace.eventsOf(step))
            if (event.kind == EventKind::Move && event.subject == variable)
                return step;
    return never;
}

Calculation calculationAt(const Trace& trace, int step) {
    const Event& event = *firstEvent(trace, step, EventKind::Calculate);
    const State before(trace, step - 1);
    std::vector<int> exps;
    Calculation found = {Arithmetic(event.detail),
                         {trace.numbers[event.target]},
                         {trace.numbers[event.value]},
                         {trace.numbers[event.subject]}};
    for (const Event& each : trace.eventsOf(step)) {
        if (each.kind == EventKind::Look)
            exps.push_back(before.fields(each.subject).exp);
        if (each.kind == EventKind::Move && trace.variables[each.subject].kind == VariableKind::Number)
            found.into = each.subject;
    }
    if (found.into != noVariable)
        return found;
    found.left.exp = found.right.exp = found.result.exp = exps.front();
    if (found.operation == Arithmetic::Multiply) {
        found.derivative = exps.size() == 1;
        found.right.exp = found.derivative ? 0 : exps[1];
        found.result.exp += found.derivative ? -1 : exps[1];
    }
    return found;
}

} // namespace polystep
