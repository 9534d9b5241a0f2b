#include "core/methods/shared/insertion.h"

namespace polystep {
namespace {

void removeOne(Recorder& run, const Operands& operands) {
    const Pointer A = buildOnlyList(run, operands.a);
    const Pointer prev = declareTrailing(run, "prev", A);
    const Pointer cur = declarePointer(run, "cur", A);
    const Exponent exp = {operands.term.exp};
    beginWalkPhase(run, StepText::mark("find"));
    run.step(
        "start",
        StepText::mark("To remove the term in %1, the link that leads to it must change. So the walk keeps "
                       "two pointers."),
        powerOf(exp));

    prev = null;
    cur = A;
    run.step("from-head",
             StepText::mark("To find the place of %1, cur starts at the first node of %2. Nothing is before "
                            "it, so prev is NULL."),
             powerOf(exp), A);
    run.summarize(StepText::mark("To find the place of %1, cur starts at the first node of %2."));
    while (walksPastInBigSteps(run, "seek", cur, exp, powerOf(exp)))
        stepWithTrail(run, prev, cur);

    run.outcome().found = stoppedAtLike(run, "like", cur, exp);
    if (!*run.outcome().found) {
        run.drop(prev, cur);
        run.step("return", StepText::mark("There is nothing to remove, so A is returned as it was."));
        run.summarize(StepText::mark("There is nothing to remove, so A is returned as it was."));
        return;
    }
    run.phase(StepText::mark("unlink"));
    run.beginBigStep();
    if (!prev) {
        run.step("head", StepText::mark("prev is NULL, so the node to remove is the first node."));
        run.relinks(Relink::Kind::Out, cur.node());
        A = cur->next;
        run.step("unlink-head", StepText::mark("No node links to the first node, so A itself skips %1."),
                 term(cur));
    } else {
        run.step("head", StepText::mark("prev is not NULL, so a node links to the one to remove."));
        prev->next = cur->next;
        run.relinks(Relink::Kind::Out, cur.node());
        run.step("unlink", StepText::mark("prev's next skips %1. Only cur still reaches that node."),
                 term(cur));
    }
    run.summarize(StepText::mark("The link that led to %1 now skips it. Only cur still reaches that node."));
    run.beginBigStep();
    release(cur);
    run.step("free",
             StepText::mark(
                 "The node is freed only now, after its next has been read. cur is now a dangling pointer."));
    run.summarize(StepText::mark("The node is freed only now, after its next has been read."));
    run.drop(prev, cur);
    tellReturned(run, A);
}

} // namespace

Method removeMethod() {
    const char* list = "x^5 - 4x^3 + x^2 + 2x - 1";
    return {
        .id = "remove",
        .operation = Operation::Remove,
        .title = MethodText::mark("Remove a term"),
        .cost = MethodText::mark("O(m) to find the place, then O(1): nothing is shifted."),
        .answer = MethodText::mark("A without it"),
        .soFar = MethodText::mark("A now"),
        .second = SecondOperand::Exponent,
        .usesUp = true,
        .drive = DriveRules::Remove,
        .run = removeOne,
        .examples = {
            {MethodText::mark("In the middle"), MethodText::mark("Unlink first, free second."), list, "2"},
            {MethodText::mark("At the front"), MethodText::mark("prev is NULL, so A itself changes."), list,
             "5"},
            {MethodText::mark("A term that is absent"),
             MethodText::mark("The walk stops as soon as it has passed the place."), list, "4"}}};
}

} // namespace polystep
