#include "core/methods/shared/insertion.h"

namespace polystep {
namespace {

// The statements are in shared/insertion.cpp, since building and multiplying run them too.
void insertOne(Recorder& run, const Operands& operands) {
    const Pointer A = buildOnlyList(run, operands.a, {.byExponent = true});
    const Number coef = run.number(operands.term.coef);
    const Exponent exp = {operands.term.exp};
    Inserter inserter(run, A, true);
    beginWalkPhase(run, StepText::mark("insert"));
    run.step("start", StepText::mark("%1 must go into A so that A stays sorted, with no exponent twice."),
             term(coef, exp));

    run.step("call",
             StepText::mark("insertTerm gets the address of A, because A itself may have to change."));
    inserter.insert(coef, exp);
    tellReturned(run, A);
}

} // namespace

Method insertMethod() {
    const char* list = "x^4 - 3x^2 + x";
    return {.id = "insert",
            .operation = Operation::Insert,
            .title = MethodText::mark("Insert a term"),
            .cost = MethodText::mark("O(m) to find the place, then O(1): nothing is shifted."),
            .answer = MethodText::mark("A + term"),
            .soFar = MethodText::mark("A now"),
            .second = SecondOperand::Term,
            .usesUp = true,
            .drive = DriveRules::Insert,
            .run = insertOne,
            .examples = {
                {MethodText::mark("In the middle"), MethodText::mark("Two links, in the right order."), list,
                 "-x^3"},
                {MethodText::mark("At the front"), MethodText::mark("prev is NULL, so A itself changes."),
                 list, "x^5"},
                {MethodText::mark("At the end"),
                 MethodText::mark("cur becomes NULL, and prev points at the last node."), list, "2"},
                {MethodText::mark("Onto a like term"), MethodText::mark("No node is made."), list, "-2x^2"}}};
}

} // namespace polystep
