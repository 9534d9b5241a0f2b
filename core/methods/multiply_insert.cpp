#include "core/methods/shared/insertion.h"
#include "core/methods/shared/products.h"

namespace polystep {
namespace {

void multiplyInsert(Recorder& run, const Operands& operands) {
    Recorder::expectSteps(6.0 * double(operands.a.size()) * double(operands.b.size()));
    const auto [A, B, p, q, nameOfB] = buildFactors(run, operands);
    const Pointer product =
        declareList(run, "product", Role::Result, {run.addLane({true, TagSide::Below}), -1});
    run.outcome().pointer = product.variable();
    Inserter inserter(run, product);
    beginWalkPhase(run, StepText::mark("insert each product"));
    run.step("start",
             StepText::mark(
                 "Each product is inserted at its place in the result, so the result is always sorted."));

    product = null;
    run.step("empty", StepText::mark("The result starts as the empty list."));
    for (p = A; visits(run, "outer", p, false); p = p->next) {
        for (q = B; visits(run, "inner", q); q = q->next) {
            const Number coef = p->coef * q->coef;
            tellMultiplied(run, "product", p, q, coef);
            inserter.insert(coef, p->exp + q->exp);
        }
        run.drop(q);
    }
    run.drop(p);
    tellReturned(run, product);
}

} // namespace

Method multiplyInsertMethod() {
    return {.id = "multiply-insert",
            .operation = Operation::Multiply,
            .title = MethodText::mark("A × B, insert each product"),
            .cost = MethodText::mark(
                "O(m²n²) at worst: each of the mn products walks the result from the start."),
            .answer = "A × B",
            .soFar = MethodText::mark("product so far"),
            .run = multiplyInsert,
            .examples = {{MethodText::mark("Insert, add or cancel"),
                          MethodText::mark("For every product, the walk starts again at the first node."),
                          "x^3 + x^2 - 2x", "x^2 - x - 1"}}};
}

} // namespace polystep
