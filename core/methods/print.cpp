#include "core/algebra/printing.h"
#include "core/methods/shared/narration.h"

namespace polystep {
namespace {

void printSign(Recorder& run, const Pointer& A, const Pointer& p) {
    const bool first = p.node() == A.node();
    run.heap().look(p.node());
    if (sgn(p->coef.value()) < 0) {
        run.step("negative",
                 {Text::mark("The coefficient %1 is negative, so its sign is written in place of a plus."),
                  "%1 < 0"},
                 p->coef);
        run.print(first ? "-" : " - ");
        run.step("minus",
                 first ? Text::mark("The first term's minus stands directly before it, with no spaces.")
                       : Text::mark("A minus joins this term to the one before, which avoids writing + -."));
        return;
    }
    run.step("negative", Text::mark("The coefficient %1 is not negative, so it needs no minus."), p->coef);
    run.step("later",
             first ? Text::mark("This is the first term, and a polynomial does not start with a plus.")
                   : Text::mark("This is not the first term, so it must be joined to the one before."));
    if (!first) {
        run.print(" + ");
        run.step("plus", Text::mark("A plus joins this term to the one before."));
    }
}

void printTerm(Recorder& run, const Pointer& p) {
    const Number size = run.number(abs(p->coef.value()));
    const int exp = p->exp.value;
    run.heap().look(p.node());
    if (size.value() != 1 || exp == 0) {
        run.step("one",
                 size.value() != 1
                     ? Text::mark("Without its sign the coefficient is %1, not 1, so it must be written.")
                     : Text::mark("This 1 is the constant term, so leaving it out would leave nothing."),
                 size);
        const QString digits = toText(size.value());
        run.print(exp != 0 && digits.contains('/') ? '(' + digits + ')' : digits);
        run.step("coef", Text::mark("%1 is written without a sign, since that is already dealt with."), size);
    } else {
        run.step("one", Text::mark("A coefficient of 1 is left out before the variable."));
    }
    run.heap().look(p.node());
    run.step("constant",
             exp == 0 ? Text::mark("The exponent is 0, and %1 is 1. So the variable is left out.")
                      : Text::mark("The exponent is not 0, so the variable is needed."),
             powerOf({0}));
    if (exp == 0)
        return;
    run.print(run.trace().variable);
    run.step("variable", Text::mark("The variable is written."));
    run.heap().look(p.node());
    run.step("linear",
             exp == 1 ? Text::mark("An exponent of 1 is left out.")
                      : Text::mark("The exponent %1 is not 1, so it must be written."),
             exp);
    if (exp != 1) {
        run.print('^' + QString::number(exp));
        run.step("exp", Text::mark("^%1 completes the term."), exp);
    }
}

void printList(Recorder& run, const Operands& operands) {
    const Pointer A = buildOnlyList(run, operands.a);
    const Pointer p = declarePointer(run, "p", A);
    run.outcome().changes = false;
    run.outcome().prints = true;
    run.phase(Text::mark("print"));
    run.step("start", Text::mark("One walk writes the terms. The work is in the special cases: signs, ones, "
                                 "and the exponents 0 and 1."));

    run.step("empty", A ? Text::mark("A is not NULL, so there are terms to write.")
                        : Text::mark("A is NULL, and the loop would write nothing at all."));
    if (!A) {
        run.print("0");
        run.step("zero", Text::mark("The empty list is the zero polynomial, so 0 is written."));
    }
    for (p = A; visits(run, "loop", p); p = p->next) {
        printSign(run, A, p);
        printTerm(run, p);
    }
}

} // namespace

Method printMethod() {
    return {.id = "print",
            .operation = Text::mark("Print"),
            .title = Text::mark("Print the polynomial"),
            .cost = Text::mark("O(m): each node is visited once."),
            .second = Second::None,
            .run = printList,
            .examples = {{Text::mark("Every special case"),
                          Text::mark("A leading minus, ones, and the exponents 1 and 0."),
                          "-x^4 + 3x^2 - 2x + 1"},
                         {Text::mark("The empty list"),
                          Text::mark("Zero has no nodes, and still must be written."), "0"}}};
}

} // namespace polystep
