#include "core/methods/shared/products.h"

#include "core/methods/shared/lists.h"
#include "core/trace/recorder.h"

namespace polystep {
namespace {

/// To the left of the grid stand A's nodes, p's tag, and the names of B and the result.
constexpr int gridNameColumn = 2;

void standInRow(Recorder& run, const Pointer& list, Slot slot) {
    run.placeRoot(list.variable(), slot);
    for (Ref node = list; node; node = node->next)
        run.place(node.id, {slot.lane, ++slot.column});
}

} // namespace

Factors buildFactors(Recorder& run, const Operands& operands) {
    const int lane = run.addLane({});
    // B stands after A's nodes and room for their NULL, unless that would put it out of sight.
    const Slot nameOfB =
        operands.a.size() <= 8 ? Slot{lane, int(operands.a.size()) + 1} : Slot{run.addLane({}), -1};
    const Pointer A = buildList(run, "A", Role::A, operands.a, {lane, -1});
    const Pointer B = buildList(run, "B", Role::B, operands.b, nameOfB);
    return {A, B, declarePointer(run, "p", A), declarePointer(run, "q", B), nameOfB};
}

GrowingList declareGrid(Recorder& run, const Factors& factors) {
    standInRow(run, factors.B, {factors.nameOfB.lane, gridNameColumn});
    const int first = run.addLane({.tags = TagSide::Right});
    run.placeRoot(factors.A.variable(), {first, -1});
    for (Ref node = factors.A; node; node = node->next)
        run.place(node.id, {node.id == factors.A.node() ? first : run.addLane({.tags = TagSide::Right}), 0});
    run.trace().variables[factors.p.variable()].lane = first;
    GrowingList grid = declareGrowing(run, "product", {first, gridNameColumn});
    run.outcome().pointer = grid.head.variable();
    run.trace().layoutHints.minColumns = gridNameColumn + 3; // A NULL and its tag, even if B is empty.
    return grid;
}

void beginGridRow(Recorder& run, const Factors& factors, GrowingList& grid) {
    const Trace& trace = run.trace();
    grid.free = {trace.layoutHints.nodes[trace.nodes[factors.p.node()].lastPlacement].slot.lane,
                 gridNameColumn + 1};
}

void lineUpFactors(Recorder& run, const Factors& factors) {
    standInRow(run, factors.A, {factors.A.info().lane, -1});
    standInRow(run, factors.B, factors.nameOfB);
}

Pointer declareInLane(Recorder& run, const char* name, Role role, int lane, bool trails) {
    return {run.heap(),
            run.declare({.name = name, .role = role, .lane = lane, .trails = trails, .list = "product"})};
}

} // namespace polystep
