#include "core/methods/shared/copying_merge.h"

namespace polystep {

CopyingMerge beginCopyingMerge(Recorder& run, const Operands& operands, const QString& resultName,
                               const char* intro) {
    const Pointer A = buildList(run, "A", Role::A, operands.a, {run.addLane({true}), -1});
    const Pointer B = buildList(run, "B", Role::B, operands.b, {run.addLane({true}), -1});
    const CopyingMerge merge = {declarePointer(run, "p", A), declarePointer(run, "q", B),
                                declareGrowing(run, resultName, {run.addLane({true, TagSide::Below}), -1})};
    run.outcome().pointer = merge.result.head.variable();
    run.phase(StepText::mark("merge"),
              {StepText::mark("A's term goes first"), StepText::mark("They are like terms"),
               StepText::mark("B's term goes first")});
    run.step("start", intro);

    merge.result.head = null;
    merge.result.tail = null;
    run.step("empty",
             StepText::mark("The result starts as the empty list. tail will mark its last node, so that "
                            "appending needs no search."));
    merge.p = A;
    merge.q = B;
    run.step("begin",
             StepText::mark("p and q start at the heads of A and B. Each will mark the first term of "
                            "its list that is not yet used."));
    return merge;
}

void endCopyingMerge(Recorder& run, const CopyingMerge& merge) {
    run.drop(merge.p, merge.q, merge.result.tail);
    tellReturned(run, merge.result.head);
}

} // namespace polystep
