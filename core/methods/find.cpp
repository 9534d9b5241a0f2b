#include "core/methods/shared/insertion.h"

namespace polystep {
namespace {

void findOne(Recorder& run, const Operands& operands) {
    const Pointer A = buildOnlyList(run, operands.a);
    const Pointer p = declarePointer(run, "p", A);
    const Exponent exp = {operands.term.exp};
    run.outcome().changes = false;
    beginWalkPhase(run, StepText::mark("find"));
    run.step("start",
             StepText::mark(
                 "A list has no indices, so the only way to the term in %1 is to walk from the first node."),
             powerOf(exp));

    p = A;
    run.step("from-head", StepText::mark("p starts at the first node of A."));
    run.summarize(StepText::mark("p starts at the first node of A."));
    while (walksPastInBigSteps(run, "seek", p, exp, powerOf(exp))) {
        run.muteSummaries();
        p = p->next;
        tellAdvanced(run, "walk", p);
    }
    run.outcome().found = stoppedAtLike(run, "like", p, exp);
    if (*run.outcome().found) {
        run.outcome().term = Term{p->coef.value(), exp.value};
        run.heap().look(p.node());
        run.step("found",
                 {StepText::mark("The term is %1, and p, a pointer to its node, is returned."),
                  StepText::mark("found")},
                 term(p));
    } else {
        run.step("absent",
                 {StepText::mark("NULL is returned, which means that the coefficient of %1 is 0."),
                  StepText::mark("not found")},
                 powerOf(exp));
    }
    run.summarize(*run.outcome().found ? StepText::mark("A pointer to its node is returned.")
                                       : StepText::mark("NULL is returned."));
}

} // namespace

Method findMethod() {
    const char* list = "x^6 - 4x^4 + x^3 + 2x - 1";
    return {
        .id = "find",
        .operation = Operation::Find,
        .title = MethodText::mark("Find a term"),
        .cost = MethodText::mark("O(m): a list can only be searched from its first node."),
        .second = SecondOperand::Exponent,
        .run = findOne,
        .examples = {
            {MethodText::mark("A term that is there"), MethodText::mark("The walk stops at it."), list, "1"},
            {MethodText::mark("A term that is absent"),
             MethodText::mark("The walk stops as soon as it has passed the place."), list, "5"}}};
}

} // namespace polystep
