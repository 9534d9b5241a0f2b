#include "core/methods/shared/products.h"

#include <cmath>

namespace polystep {
namespace {

int lengthOf(Ref list) {
    int count = 0;
    for (; list; list = list->next)
        ++count;
    return count;
}

void multiply(Recorder& run, const Operands& operands) {
    const double products = double(operands.a.size()) * double(operands.b.size());
    Recorder::expectSteps(products * (2 + 3 * std::log2(products + 1)));

    const Factors factors = buildFactors(run, operands);
    const auto& [A, B, p, q, nameOfB] = factors;
    GrowingList product = declareGrid(run, factors);
    run.phase(StepText::mark("products"));
    run.step("start",
             StepText::mark("Every term of A times every term of B gives the products. Then they are "
                            "sorted, and like terms are combined."));

    product.head = null;
    run.step("empty", StepText::mark("The result starts as the empty list."));
    product.tail = null;
    for (p = A; visits(run, "outer", p, false); p = p->next) {
        beginGridRow(run, factors, product);
        for (q = B; visits(run, "inner", q); q = q->next) {
            append(run, product, p->coef * q->coef, p->exp + q->exp);
            tellMultiplied(run, "product", p, q, product.tail->coef);
            run.summarize(StepText::mark("It joins the list of products, in the row of %1."));
        }
        run.drop(q);
    }
    run.drop(p, product.tail);
    const int count = lengthOf(product.head);
    run.step(
        "count",
        StepText::mark("The number of products is %1. Each row is in order, but the whole list may not be."),
        count);
    lineUpFactors(run, factors);

    foldLikeTerms(run, product.head, sortByExponent(run, product.head, count));
    tellReturned(run, product.head);
}

} // namespace

Method multiplyMethod() {
    return {.id = "multiply",
            .operation = Operation::Multiply,
            .title = MethodText::mark("A × B: products, sort, combine"),
            .cost = MethodText::mark("O(mn log mn): sorting the mn products costs the most."),
            .answer = "A × B",
            .soFar = MethodText::mark("product so far"),
            .run = multiply,
            .examples = {{MethodText::mark("Nine products, five terms"),
                          MethodText::mark("The sort brings like terms together."), "2x^2 - 3x + 1",
                          "x^2 + x - 2"},
                         {MethodText::mark("The middle cancels"),
                          MethodText::mark("Four of the six products add up to zero, and are freed."),
                          "x^2 + x + 1", "x - 1"}}};
}

} // namespace polystep
