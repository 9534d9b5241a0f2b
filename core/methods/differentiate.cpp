#include "core/methods/shared/common_steps.h"

namespace polystep {
namespace {

void differentiate(Recorder& run, const Operands& operands) {
    const Pointer A = buildOnlyList(run, operands.a);
    const Pointer prev = declareTrailing(run, "prev", A);
    const Pointer p = declarePointer(run, "p", A);
    const char* changed = StepText::mark("The term is changed");
    run.phase(StepText::mark("differentiate"), {changed, StepText::mark("The term disappears"), changed});
    run.step("start", StepText::mark("Every exponent goes down by one, so the order stays the same. Each "
                                     "node can be changed where it is."));

    prev = null;
    p = A;
    run.step("begin", StepText::mark("p starts at the first node. prev will stay one node behind it, in case "
                                     "a node has to be unlinked."));
    while (run.loop("loop", bool(p))) {
        run.beginBigStep();
        run.step("loop", StepText::mark("p is not NULL: %1 is next."), term(p));
        if (run.same(p->exp, {0})) {
            run.step("constant",
                     {StepText::mark("The exponent is 0, and the derivative of %1 is 0."), "0 = 0"}, term(p));
            run.summarize(StepText::mark("The derivative of %1 is 0, so its node is unlinked and freed."));
            run.relinks(Relink::Kind::Out, p.node());
            linkAfter(A, prev, p->next);
            run.step(
                "unlink",
                StepText::mark("A zero term is never stored, so the link that led to this node skips it."));
            release(p);
            run.step("free", StepText::mark("The node is in no list, so it is freed. p still holds its "
                                            "address: p is a dangling pointer."));
        } else {
            run.step(
                "constant",
                {StepText::mark("The exponent %1 is not 0, so the derivative keeps this term."), "%1 ≠ 0"},
                p->exp);
            const Number old = p->coef;
            const Number exp = run.number(p->exp.value);
            p->coef = old * exp;
            run.explain({Meaning::Kind::Derivative, p->exp.value, 0, p->exp.value - 1});
            run.step(
                "coef",
                {StepText::mark("First the coefficient is multiplied by the old exponent: %1 × %2 = %3."),
                 "%1 × %2 = %3"},
                old, operand(exp), p->coef);
            p->exp = p->exp + Exponent{-1};
            run.step("exp",
                     {StepText::mark("Then the exponent goes down by one, which makes the term %3."),
                      "%1 − 1 = %2"},
                     exp, p->exp, term(p));
            run.summarize(StepText::mark("%1 becomes %2: the coefficient is multiplied by the exponent, and "
                                         "the exponent goes down by one."),
                          term(old, {p->exp.value + 1}), term(p));
            prev = p;
            run.step("keep", StepText::mark("%1 is finished, so prev moves to it."), term(p));
        }
        p = prev ? Ref(prev->next) : Ref(A);
        if (p)
            run.step("next", StepText::mark("p moves to %1, the first node that is not yet finished."),
                     term(p));
        else
            run.step("next", StepText::mark("No node is left to change, so p becomes NULL."));
    }
    run.step("loop", StepText::mark("%1 is NULL: every term of %2 has been used."), p, A);
    run.drop(prev, p);
    tellReturned(run, A);
}

} // namespace

Method differentiateMethod() {
    return {.id = "differentiate",
            .operation = Operation::Differentiate,
            .title = MethodText::mark("Differentiate, in place"),
            .cost = MethodText::mark("O(m): each node is visited once."),
            .answer = "A′",
            .soFar = MethodText::mark("A now"),
            .second = SecondOperand::None,
            .usesUp = true,
            .run = differentiate,
            .examples = {{MethodText::mark("The constant goes"),
                          MethodText::mark("The nodes are changed where they are, and one is freed."),
                          "x^4 - 3x^2 + x + 2"}}};
}

} // namespace polystep
