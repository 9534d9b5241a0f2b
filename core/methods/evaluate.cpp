#include "core/methods/shared/common_steps.h"

namespace polystep {
namespace {

/// The two lines of Horner's rule: add p's coefficient, then multiply by x to the power of the gap.
void hornerStep(Recorder& run, const Scalar& value, const Pointer& p, const Number& x, int below, bool last) {
    const Meaning nextValue = {.kind = Meaning::Kind::Value, .into = value.variable()};
    const Number old = value;
    value = old + p->coef;
    run.explain(nextValue);
    run.step("add",
             {StepText::mark("The value so far has been raised to this term's level, so its coefficient just "
                             "adds on: %1 + %2 = %3."),
              "%1 + %2 = %3"},
             old, operand(p->coef), Number(value));
    const Number sum = value;
    const int gap = p->exp.value - below;
    const Number factor = run.number(power(x.value(), gap));
    value = sum * factor;
    run.explain(nextValue);
    run.heap().look(p.node());
    run.step(
        "multiply",
        {last ? StepText::mark(
                    "No lower term is left, so all of the value is multiplied by %4 = %5: %1 × %2 = %3.")
              : StepText::mark("The exponent falls from %6 to %7, so all of the value is multiplied by %4 = "
                               "%5: %1 × %2 = %3."),
         "%1 × %2 = %3"},
        sum, operand(factor), Number(value), powerOf({gap}), factor, p->exp, below);
}

void evaluateHighestFirst(Recorder& run, const Pointer& A, const Scalar& value, const Number& x) {
    const Pointer p = declarePointer(run, "p", A);
    value = run.number(0);
    run.step("zero", StepText::mark("The running value starts at 0."));
    for (p = A; visits(run, "loop", p); p = p->next) {
        const int below = p->next ? p->next->exp.value : 0;

        run.step("below",
                 p->next ? StepText::mark("The next exponent is %1. Missing terms in between will cost one "
                                          "power, not a turn each.")
                         : StepText::mark("This is the last node, so the exponent below it counts as 0."),
                 below);
        hornerStep(run, value, p, x, below, !p->next);
        run.consume(p.node());
    }
    run.drop(p);
}

// The listing recurses to reach the highest exponent. Here the waiting calls are a vector, because a list may
// be far longer than the stack is deep.
void evaluateLowestFirst(Recorder& run, const Pointer& A, const Scalar& value, const Number& x) {
    std::vector<Pointer> calls;
    run.step("call",
             StepText::mark("Horner's rule starts at the highest exponent, which here is last. Recursion "
                            "gets there, and comes back."));
    for (Ref node = A;; node = node->next) {
        run.call("horner");
        calls.push_back(declarePointer(run, "p", A));
        calls.back() = node;
        if (!node)
            break;
        run.step("base", StepText::mark("In this call p is at %1, not at NULL."), term(node));
        run.step("recurse", StepText::mark("%1 must wait until the higher terms have been evaluated."),
                 term(node));
    }
    calls.pop_back();
    run.step("base", StepText::mark("In this call p is NULL: there are no higher terms."));
    run.phase(StepText::mark("come back"));
    value = run.number(0);
    run.step("zero", StepText::mark("The running value starts at 0."));
    for (run.leave(); !calls.empty(); calls.pop_back(), run.leave()) {
        const bool last = calls.size() == 1;
        run.beginRound();
        hornerStep(run, value, calls.back(), x, last ? 0 : calls[calls.size() - 2]->exp.value, last);
        run.consume(calls.back().node());
        run.step("back", StepText::mark("This call hands %1 back to the one that waits for it."),
                 Number(value));
    }
}

void evaluate(Recorder& run, const Operands& operands) {
    const Number x = run.number(operands.term.coef);
    if (x.isZero() && std::ranges::any_of(operands.a, [](const Term& term) { return term.exp < 0; }))
        throw Refusal(
            StepText::tr("A has a negative exponent, so it has no value at 0: that would divide by zero."));
    const Pointer A = buildOnlyList(run, operands.a);
    const Scalar value = declareScalar(run, "value");
    const bool highestFirst = run.order() == Order::Descending;
    run.phase(highestFirst ? StepText::mark("Horner's rule") : StepText::mark("go down"));
    run.step(
        "start",
        StepText::mark(
            "Horner's rule finds A(%1) with one addition and one multiplication by a power for each term."),
        x);

    (highestFirst ? evaluateHighestFirst : evaluateLowestFirst)(run, A, value, x);
    run.step(highestFirst ? "return" : "call",
             {StepText::mark("Every term is in: A(%1) = %2, exactly."), "A(%1) = %2"}, x, Number(value));
    run.outcome().changes = false;
    run.outcome().x = x.value();
    run.outcome().value = Number(value).value();
}

} // namespace

Method evaluateMethod() {
    return {.id = "evaluate",
            .operation = Operation::Evaluate,
            .title = MethodText::mark("Evaluate, by Horner's rule"),
            .cost = MethodText::mark("O(m) steps, each with one power to cross the gap."),
            .second = SecondOperand::X,
            .run = evaluate,
            .examples = {{MethodText::mark("Across the gaps"),
                          MethodText::mark("Add a coefficient, multiply by a power, and repeat."),
                          "x^5 - 3x^3 - 2x^2 + 5", "2"}}};
}

} // namespace polystep
