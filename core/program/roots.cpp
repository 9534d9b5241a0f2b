#include "core/program/roots.h"

#include <map>

namespace polystep {
namespace {

/// Where a pointer has been.
struct PointerTravels {
    VariableId variable = noVariable;
    NodeId firstNode = nullNode;
    int firstStep = 0; ///< When it first held a node.
    bool startsNull = false;
    bool changesLane = false;
    int visits = 0;
    int visitsInside = 0; ///< To nodes that another node led to.
};

bool isInsideList(const State& state, NodeId node) {
    if (state.trace().nodes[node].kind == NodeKind::Header)
        return false;
    const std::vector<NodeId> sources = state.linksTo(node);
    const std::vector<NodeId> after = state.walk(node);
    const bool opensRing =
        !after.empty() && state.fields(after.back()).next == node && node == std::ranges::min(after);
    return !opensRing && std::ranges::any_of(sources, [&](NodeId source) { return !state.isLost(source); });
}

std::vector<PointerTravels> pointerTravels(const Trace& trace) {
    std::vector<PointerTravels> all(trace.variables.size());
    const auto laneOf = [&](NodeId node) { return trace.staging.nodes[node].slot.lane; };
    for (int step = 0; step <= trace.lastStep(); ++step)
        for (const Event& event : trace.eventsOf(step)) {
            if (event.kind != EventKind::Move || !trace.variables[event.subject].isPointer())
                continue;
            PointerTravels& travels = all[event.subject];
            travels.variable = event.subject;
            travels.startsNull |= event.target == nullNode && travels.visits == 0;
            // A pointer that moves on only to free its list has named it until then.
            if (event.target < 0 ||
                (step > trace.outcome.settled && travels.visits > 0 && !travels.visitsInside &&
                 trace.nodes[travels.firstNode].freed <= step + 1))
                continue;
            if (travels.visits++ == 0) {
                travels.firstNode = event.target;
                travels.firstStep = step;
            }
            travels.changesLane |= laneOf(event.target) != laneOf(travels.firstNode);
            travels.visitsInside += isInsideList(State(trace, step), event.target);
        }
    std::erase_if(all, [](const PointerTravels& travels) { return travels.variable == noVariable; });
    return all;
}

/// A pointer that walks a list does not, and nor does one to a node that is about to be appended.
bool namesItsList(const Story& story, const PointerTravels& travels) {
    const VariableFacts& facts = story.variables[travels.variable];
    const bool outermost = story.trace.variables[travels.variable].frame == 0;
    if (travels.visits == 0 || travels.visitsInside > (outermost ? travels.visits / 3 : 0) ||
        (facts.indirect && facts.argument) || (travels.changesLane && travels.visits > 3))
        return false;
    const State last(story.trace, facts.to - 1);
    const NodeId node = last.value(travels.variable).value_or(nullNode);
    if (outermost && facts.to == never)
        return node >= 0 || travels.visitsInside == 0;
    return node >= 0 && !isInsideList(last, node) && story.trace.staging.nodes[node].slot.column == 0;
}

} // namespace

void stagePointers(Story& story) {
    Trace& trace = story.trace;
    std::vector<PointerTravels> all = pointerTravels(trace);
    for (const PointerTravels& travels : all) {
        Variable& variable = trace.variables[travels.variable];
        variable.trails = travels.visits == 0 || travels.startsNull || travels.changesLane;
        const auto newer = std::ranges::upper_bound(trace.nodes, story.variables[travels.variable].from, {},
                                                    &NodeInfo::born);
        const NodeId near = travels.visits > 0 ? travels.firstNode : NodeId(newer - trace.nodes.begin()) - 1;
        variable.lane = near < 0 ? 0 : trace.staging.nodes[near].slot.lane;
        if (travels.visits > 0 && !travels.changesLane)
            variable.role = trace.nodes[travels.firstNode].role;
    }

    std::erase_if(all, [&](const PointerTravels& travels) { return !namesItsList(story, travels); });
    std::ranges::stable_sort(all, {}, [&](const PointerTravels& travels) {
        const int frame = trace.variables[travels.variable].frame;
        return std::tuple(frame, travels.visitsInside, travels.firstStep);
    });
    std::map<int, std::vector<Stay>> byLane;
    for (const PointerTravels& travels : all) {
        const int lane = trace.variables[travels.variable].lane;
        const Stay stay = {
            travels.variable, {lane, -1}, travels.firstStep, story.variables[travels.variable].to};
        if (std::ranges::none_of(byLane[lane], [&](const Stay& other) {
                return other.from < stay.to && stay.from < other.to;
            }))
            byLane[lane].push_back(stay);
    }
    for (auto& [lane, stays] : byLane) {
        std::ranges::sort(stays, {}, &Stay::from);
        int free = 0;
        for (Stay& stay : stays) {
            // While it is still NULL it has its place too, unless an earlier name stands there.
            stay.from = std::max(free, story.variables[stay.subject].from);
            free = stay.to;
            trace.staging.roots.push_back(stay);
        }
    }
    std::ranges::stable_sort(trace.staging.roots, {}, &Stay::from);
    for (int i = 0; i < int(trace.staging.roots.size()); ++i) {
        Variable& variable = trace.variables[trace.staging.roots[i].subject];
        variable.kind = VariableKind::Root;
        variable.list = variable.name;
        variable.lastStay = i;
    }
}

} // namespace polystep
