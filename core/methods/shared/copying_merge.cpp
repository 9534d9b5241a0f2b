#include "core/methods/shared/copying_merge.h"

namespace polystep {

CopyingMerge beginCopyingMerge(Recorder& run, const Operands& operands, const QString& resultName,
                               const char* intro) {
    const Pointer A = buildList(run, "A", Role::A, operands.a, {run.addLane({true}), -1});
    const Pointer B = buildList(run, "B", Role::B, operands.b, {run.addLane({true}), -1});
    const CopyingMerge merge = {declarePointer(run, "p", A), declarePointer(run, "q", B),
                                declareGrowing(run, resultName, {run.addLane({true, TagSide::Below}), -1})};
    run.outcome().pointer = merge.result.head.variable();
    beginMergePhase(run);
    run.step("start", intro);

    merge.result.head = null;
    merge.result.tail = null;
    run.step("empty", StepText::mark("The result starts as an empty list. tail will point at its last node, "
                                     "so adding a node needs no search."));
    merge.p = A;
    merge.q = B;
    run.step("begin", StepText::mark("p and q start at the first nodes of A and B. Each will point at the "
                                     "next term of its list to be used."));
    run.summarize(
        StepText::mark("The result starts as an empty list. p and q start at the first nodes of A and B."));
    return merge;
}

void endCopyingMerge(Recorder& run, const CopyingMerge& merge) {
    run.drop(merge.p, merge.q, merge.result.tail);
    tellReturned(run, merge.result.head);
}

} // namespace polystep
