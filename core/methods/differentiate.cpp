#include "core/methods/shared/narration.h"

namespace polystep {
namespace {

void differentiate(Recorder& run, const Operands& operands) {
    const Pointer A = buildOnlyList(run, operands.a);
    const Pointer prev = declareTrailing(run, "prev", A);
    const Pointer p = declarePointer(run, "p", A);
    const char* changed = Text::mark("The term is rewritten");
    run.phase(Text::mark("differentiate"), {changed, Text::mark("The term vanishes"), changed});
    run.step(
        "start",
        Text::mark(
            "Every exponent falls by one, so the order holds, and each node can be rewritten where it is."));

    prev = null;
    p = A;
    run.step("begin",
             Text::mark("p starts at the head. prev will trail it, in case a node has to be unlinked."));
    while (run.loop("loop", bool(p))) {
        run.step("loop", Text::mark("p is not NULL: %1 is next."), term(p));
        if (run.same(p->exp, {0})) {
            run.step("constant",
                     {Text::mark("%1 is a constant, and the derivative of a constant is 0."), "0 = 0"},
                     term(p));
            linkAfter(A, prev, p->next);
            run.step("unlink",
                     Text::mark("A zero term is never stored, so the link that led to this node skips it."));
            release(p);
            run.step("free",
                     Text::mark(
                         "No list holds the node, so it is freed. p still has its address: p is dangling."));
        } else {
            run.step("constant",
                     {Text::mark("The exponent %1 is not 0, so the derivative keeps this term."), "%1 ≠ 0"},
                     p->exp);
            const Number old = p->coef;
            const Number exp = run.number(p->exp.value);
            p->coef = old * exp;
            run.step("coef",
                     {Text::mark("The exponent comes down as a factor, before it is changed: %1 × %2 = %3."),
                      "%1 × %2 = %3"},
                     old, operand(exp), p->coef);
            p->exp = p->exp + Exponent{-1};
            run.step("exp",
                     {Text::mark("The exponent falls by one, which makes the term %3."), "%1 − 1 = %2"}, exp,
                     p->exp, term(p));
            prev = p;
            run.step("keep", Text::mark("%1 is finished, so prev moves up to it."), term(p));
        }
        p = prev ? Ref(prev->next) : Ref(A);
        if (p)
            run.step("next", Text::mark("p goes on to %1, the first node that is not yet finished."),
                     term(p));
        else
            run.step("next", Text::mark("No node is left to rewrite, so p becomes NULL."));
    }
    run.step("loop", Text::mark("%1 has reached NULL: every term of %2 has had its turn."), p, A);
    run.drop(prev, p);
    tellReturned(run, A);
}

} // namespace

Method differentiateMethod() {
    return {.id = "differentiate",
            .operation = Text::mark("Differentiate"),
            .title = Text::mark("Differentiate, in place"),
            .cost = Text::mark("O(m): each node is visited once."),
            .answer = "A′",
            .soFar = Text::mark("A now"),
            .second = Second::None,
            .run = differentiate,
            .examples = {{Text::mark("The constant goes"),
                          Text::mark("Nodes are rewritten where they stand, and one is freed."),
                          "x^4 - 3x^2 + x + 2"}}};
}

} // namespace polystep
