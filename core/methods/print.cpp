#include "core/algebra/printing.h"
#include "core/methods/shared/common_steps.h"

namespace polystep {
namespace {

/// A longer run would keep a string for each of very many terms.
constexpr int mostStepsQuoted = 10'000;

void printSign(Recorder& run, const Pointer& A, const Pointer& p) {
    const bool first = p.node() == A.node();
    run.heap().look(p.node());
    if (sgn(p->coef.value()) < 0) {
        run.step(
            "negative",
            {StepText::mark("The coefficient %1 is negative, so its sign is written in place of a plus."),
             "%1 < 0"},
            p->coef);
        run.print(first ? "-" : " - ");
        run.step(
            "minus",
            first ? StepText::mark("This is the first term, so its minus is written with no spaces.")
                  : StepText::mark("A minus joins this term to the one before, which avoids writing + -."));
        return;
    }
    run.step("negative", StepText::mark("The coefficient %1 is not negative, so it needs no minus."),
             p->coef);
    run.step("later",
             first ? StepText::mark("This is the first term, and a polynomial does not start with a plus.")
                   : StepText::mark("This is not the first term, so it must be joined to the one before."));
    if (!first) {
        run.print(" + ");
        run.step("plus", StepText::mark("A plus joins this term to the one before."));
    }
}

void printTerm(Recorder& run, const Pointer& p) {
    const Number size = run.number(abs(p->coef.value()));
    const int exp = p->exp.value;
    run.heap().look(p.node());
    if (size.value() != 1 || exp == 0) {
        run.step("one",
                 size.value() != 1
                     ? StepText::mark("Without its sign the coefficient is %1, not 1, so it must be written.")
                     : StepText::mark("This 1 is the constant term, so it must be written."),
                 size);
        const QString digits = toText(size.value());
        run.print(exp != 0 && digits.contains('/') ? '(' + digits + ')' : digits);
        run.step("coef", StepText::mark("%1 is written without a sign, because the sign is already written."),
                 size);
    } else {
        run.step("one", StepText::mark("A coefficient of 1 is left out before the variable."));
    }
    run.heap().look(p.node());
    run.step("constant",
             exp == 0 ? StepText::mark("The exponent is 0, and %1 is 1. So the variable is left out.")
                      : StepText::mark("The exponent is not 0, so the variable is needed."),
             powerOf({0}));
    if (exp == 0)
        return;
    run.print(run.trace().variable);
    run.step("variable", StepText::mark("The variable is written."));
    run.heap().look(p.node());
    run.step("linear",
             exp == 1 ? StepText::mark("An exponent of 1 is left out.")
                      : StepText::mark("The exponent %1 is not 1, so it must be written."),
             exp);
    if (exp != 1) {
        run.print('^' + QString::number(exp));
        run.step("exp", StepText::mark("^%1 completes the term."), exp);
    }
}

void printList(Recorder& run, const Operands& operands) {
    const Pointer A = buildOnlyList(run, operands.a);
    const Pointer p = declarePointer(run, "p", A);
    run.outcome().changes = false;
    run.outcome().prints = true;
    run.phase(StepText::mark("print"));
    run.step("start",
             StepText::mark("One walk writes the terms. The work is in the special cases: signs, ones, "
                            "and the exponents 0 and 1."));

    run.step("empty", A ? StepText::mark("A is not NULL, so there are terms to write.")
                        : StepText::mark("A is NULL, and the loop would write nothing at all."));
    if (!A) {
        run.print("0");
        run.step("zero", StepText::mark("The empty list is the zero polynomial, so 0 is written."));
        run.summarize(StepText::mark("The empty list is the zero polynomial, so 0 is written."));
    }
    for (p = A; visits(run, "loop", p); p = p->next) {
        const qsizetype written = run.trace().output.size();
        printSign(run, A, p);
        printTerm(run, p);
        if (run.now() < mostStepsQuoted)
            run.summarize(StepText::mark("For %1, the function writes \"%2\"."), term(p),
                          run.string(run.trace().output.mid(written).left(60)));
        else
            run.summarize(StepText::mark("%1 is printed."), term(p));
    }
}

} // namespace

Method printMethod() {
    return {.id = "print",
            .operation = Operation::Print,
            .title = MethodText::mark("Print the polynomial"),
            .cost = MethodText::mark("O(m): each node is visited once."),
            .second = SecondOperand::None,
            .run = printList,
            .examples = {{MethodText::mark("Every special case"),
                          MethodText::mark("A leading minus, ones, and the exponents 1 and 0."),
                          "-x^4 + 3x^2 - 2x + 1"},
                         {MethodText::mark("The empty list"),
                          MethodText::mark("Zero has no nodes, and still must be written."), "0"}}};
}

} // namespace polystep
