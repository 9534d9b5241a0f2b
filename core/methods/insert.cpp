#include "core/methods/shared/insertion.h"

namespace polystep {
namespace {

// The statements are in shared/insertion.cpp, since building and multiplying run them too.
void insertOne(Recorder& run, const Operands& operands) {
    const Pointer A = buildOnlyList(run, operands.a, {.byExponent = true});
    const Number coef = run.number(operands.term.coef);
    const Exponent exp = {operands.term.exp};
    Inserter inserter(run, A);
    beginWalkPhase(run, Text::mark("insert"));
    run.step("start", Text::mark("%1 must go into A so that A stays sorted, with no exponent twice."),
             term(coef, exp));

    run.step("call",
             Text::mark("insertTerm gets the address of A, because the head itself may have to change."));
    inserter.insert(coef, exp);
    tellReturned(run, A);
}

} // namespace

Method insertMethod() {
    const char* list = "x^4 - 3x^2 + x";
    return {.id = "insert",
            .operation = Text::mark("Insert"),
            .title = Text::mark("Insert a term"),
            .cost = Text::mark("O(m) to find the place, then O(1): nothing is shifted."),
            .answer = Text::mark("A + term"),
            .soFar = Text::mark("A now"),
            .second = Second::Term,
            .run = insertOne,
            .examples = {
                {Text::mark("In the middle"), Text::mark("Two links, in the right order."), list, "-x^3"},
                {Text::mark("At the head"), Text::mark("prev is NULL, so A itself changes."), list, "x^5"},
                {Text::mark("At the end"), Text::mark("cur runs off the list, and prev holds its last node."),
                 list, "2"},
                {Text::mark("Onto a like term"), Text::mark("No node is made."), list, "-2x^2"}}};
}

} // namespace polystep
