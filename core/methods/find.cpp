#include "core/methods/shared/insertion.h"

namespace polystep {
namespace {

void findOne(Recorder& run, const Operands& operands) {
    const Pointer A = buildOnlyList(run, operands.a);
    const Pointer p = declarePointer(run, "p", A);
    const Exponent exp = {operands.term.exp};
    run.outcome().changes = false;
    beginWalkPhase(run, Text::mark("find"));
    run.step("start",
             Text::mark("A list has no indices, so the only way to the term in %1 is to walk from the head."),
             powerOf(exp));

    p = A;
    run.step("from-head", Text::mark("p starts at the head of A."));
    while (walksPast(run, "seek", p, exp, powerOf(exp))) {
        p = p->next;
        tellAdvanced(run, "walk", p);
    }
    run.outcome().found = stoppedAtLike(run, "like", p, exp);
    if (*run.outcome().found) {
        run.outcome().term = Term{p->coef.value(), exp.value};
        run.heap().look(p.node());
        run.step(
            "found",
            {Text::mark("The term is %1, and p, a pointer to its node, is returned."), Text::mark("found")},
            term(p));
    } else {
        run.step("absent",
                 {Text::mark("NULL is returned, which means that the coefficient of %1 is 0."),
                  Text::mark("not found")},
                 powerOf(exp));
    }
}

} // namespace

Method findMethod() {
    const char* list = "x^6 - 4x^4 + x^3 + 2x - 1";
    return {.id = "find",
            .operation = Text::mark("Find"),
            .title = Text::mark("Find a term"),
            .cost = Text::mark("O(m): a list can only be searched from its head."),
            .second = Second::Exponent,
            .run = findOne,
            .examples = {{Text::mark("A term that is there"), Text::mark("The walk stops at it."), list, "1"},
                         {Text::mark("A term that is absent"),
                          Text::mark("The walk stops as soon as it has passed the place."), list, "5"}}};
}

} // namespace polystep
