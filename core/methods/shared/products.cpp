#include "core/methods/shared/products.h"

namespace polystep {

Factors buildFactors(Recorder& run, const Operands& operands) {
    const int lane = run.addLane({});
    // B stands after A's nodes and room for their NULL, unless that would put it out of sight.
    const bool besideA = operands.a.size() <= 8;
    const int columnOfB = besideA ? int(operands.a.size()) + 1 : 1;
    const Pointer A = buildList(run, "A", Role::A, operands.a, {lane, -1});
    const Pointer B = buildList(run, "B", Role::B, operands.b, {besideA ? lane : run.addLane({}), columnOfB});
    return {A, B, declarePointer(run, "p", A), declarePointer(run, "q", B), columnOfB};
}

GrowingList declareGrid(Recorder& run, const Factors& factors) {
    GrowingList grid =
        declareGrowing(run, "product", {run.addLane({.tags = TagSide::Right}), factors.columnOfB});
    run.outcome().pointer = grid.head.variable();
    run.trace().layoutHints.minColumns = factors.columnOfB + 4; // A NULL and its tag, even if B is empty.
    return grid;
}

void beginGridRow(Recorder& run, const Factors& factors, GrowingList& grid) {
    const bool first = factors.p.node() == factors.A.node();
    grid.free = {first ? grid.free.lane : run.addLane({.tags = TagSide::Right}), factors.columnOfB + 1};
    Lane& row = run.trace().layoutHints.lanes[grid.free.lane];
    row.factor = factors.p.node();
    row.labelColumn = factors.columnOfB - 1;
}

Pointer declareInLane(Recorder& run, const char* name, Role role, int lane, bool trails) {
    return {run.heap(),
            run.declare({.name = name, .role = role, .lane = lane, .trails = trails, .list = "product"})};
}

} // namespace polystep
