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
             {StepText::mark("This term's coefficient is added to the value: %1 + %2 = %3."), "%1 + %2 = %3"},
             old, operand(p->coef), Number(value));
    run.summarize(StepText::mark("Add the coefficient: %1 + %2 = %3."));
    const Number sum = value;
    const int gap = p->exp.value - below;
    const Number factor = run.number(power(x.value(), gap));
    value = sum * factor;
    run.explain(nextValue);
    run.heap().look(p.node());
    run.step(
        "multiply",
        {last ? StepText::mark(
                    "This is the lowest term, so the value is multiplied by %4, which is %5: %1 × %2 = %3.")
              : StepText::mark("The exponent goes down from %6 to %7, so the value is multiplied by %4, "
                               "which is %5: %1 × %2 = %3."),
         "%1 × %2 = %3"},
        sum, operand(factor), Number(value), powerOf({gap}), factor, p->exp, below);
    run.summarize(StepText::mark("The exponent goes down from %6 to %7, so multiply by %4: %1 × %2 = %3."));
}

void evaluateHighestFirst(Recorder& run, const Pointer& A, const Scalar& value, const Number& x) {
    const Pointer p = declarePointer(run, "p", A);
    value = run.number(0);
    run.step("zero", StepText::mark("The value starts at 0."));
    run.summarize(StepText::mark("The value starts at 0."));
    for (p = A; visits(run, "loop", p); p = p->next) {
        const int below = p->next ? p->next->exp.value : 0;

        run.step(
            "below",
            p->next
                ? StepText::mark(
                      "The next exponent is %1. Any missing terms before it are skipped with one power of x.")
                : StepText::mark("This is the last node, so the next exponent counts as 0."),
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
    run.step("call", StepText::mark("Horner's rule starts at the highest exponent, which is last in this "
                                    "list. Recursive calls go there first."));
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
    run.step("zero", StepText::mark("The value starts at 0."));
    run.summarize(StepText::mark(
        "One call waits at each term, until the end of the list is reached. There the value starts at 0."));
    for (run.leave(); !calls.empty(); calls.pop_back(), run.leave()) {
        const bool last = calls.size() == 1;
        run.beginRound();
        run.beginBigStep();
        hornerStep(run, value, calls.back(), x, last ? 0 : calls[calls.size() - 2]->exp.value, last);
        run.consume(calls.back().node());
        run.step("back", StepText::mark("This call returns %1 to the call that is waiting for it."),
                 Number(value));
    }
}

void evaluate(Recorder& run, const Operands& operands) {
    const Number x = run.number(operands.term.coef);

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
             {StepText::mark("Every term has been used: A(%1) = %2."), "A(%1) = %2"}, x, Number(value));
    run.summarize(StepText::mark("Every term has been used: A(%1) = %2."));
    run.outcome().changes = false;
    run.outcome().x = x.value();
    run.outcome().value = Number(value).value();
}

} // namespace

Method evaluateMethod() {
    return {.id = "evaluate",
            .operation = Operation::Evaluate,
            .title = MethodText::mark("Evaluate, by Horner's rule"),
            .cost = MethodText::mark("O(m): one addition and one multiplication for each term."),
            .second = SecondOperand::X,
            .run = evaluate,
            .examples = {{MethodText::mark("Some terms are missing"),
                          MethodText::mark("Add a coefficient, multiply by a power, and repeat."),
                          "x^5 - 3x^3 - 2x^2 + 5", "2"}}};
}

} // namespace polystep
