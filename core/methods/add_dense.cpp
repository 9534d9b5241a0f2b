#include "core/methods/shared/arrays.h"

namespace polystep {
namespace {

/// The first index of each box to draw: a run of four or more slots that are 0 in both operands is one box.
std::vector<int> foldedBoxes(const std::vector<int>& usedIndexes, int size) {
    constexpr int shortestFold = 4;
    std::vector<int> boxes;
    int next = 0;
    const auto addZerosUpTo = [&](int end) {
        const int run = end - next;
        for (int i = 0; i < (run >= shortestFold ? 1 : run); ++i)
            boxes.push_back(next + i);
    };
    for (const int used : usedIndexes) {
        if (used < next)
            continue;
        addZerosUpTo(used);
        boxes.push_back(used);
        next = used + 1;
    }
    addZerosUpTo(size);
    return boxes;
}

void fillDense(Recorder& run, const Array& array, const Polynomial& terms) {
    std::vector<NumberId> coefs(array.info().length, run.number(0).id);
    for (const Term& term : terms)
        coefs[term.exp] = run.number(term.coef).id;
    for (int i = 0; i < array.info().length; ++i)
        run.heap().write(array[i].id, coefs[i], i);
}

void addDense(Recorder& run, const Operands& operands) {
    std::vector<int> used;
    for (const Polynomial* operand : {&operands.a, &operands.b})
        for (const Term& term : *operand)
            used.push_back(term.exp);
    std::ranges::sort(used);
    if (!used.empty() && used.front() < 0)
        throw Refusal(
            StepText::tr("A dense array cannot hold the exponent %1: the exponent is the index, and "
                         "indices start at 0.")
                .arg(used.front()));
    const int size = used.empty() ? 0 : used.back() + 1;
    Recorder::expectSteps(2.0 * size + 1);

    const std::vector<int> boxes = foldedBoxes(used, size);
    const Array A =
        declareArray(run, {.name = "A", .role = Role::A, .length = size, .dense = true, .boxes = boxes});
    const Array B =
        declareArray(run, {.name = "B", .role = Role::B, .length = size, .dense = true, .boxes = boxes});
    const Array sum =
        declareArray(run, {.name = "sum", .length = size, .dense = true, .boxes = boxes}, TagSide::Below);
    fillDense(run, A, operands.a);
    fillDense(run, B, operands.b);
    const Integer i = declareIndex(run, "i", sum);
    run.outcome().array = sum.id;
    run.phase(StepText::mark("add slot by slot"));
    run.step("start",
             StepText::mark("The index is the exponent, so like terms already share an index. Slots in each "
                            "array, zeros included: %1."),
             size);

    const int direction = run.order() == Order::Descending ? -1 : 1;
    for (i = direction < 0 ? size - 1 : 0; run.loop("loop", i >= 0 && i < size); i = i + direction) {
        run.step("loop", StepText::mark("i is %1, so this turn is for the coefficients of %2."), int(i),
                 powerOf({i}));
        const Number a = A[i]->coef;
        const Number b = B[i]->coef;
        store(sum[i], a + b, {i});
        run.explainTerm({i});
        run.consume(A[i].id);
        run.consume(B[i].id);
        run.step("add",
                 {a.isZero() && b.isZero()
                      ? StepText::mark(
                            "Neither operand has a term in %4, but the loop cannot know that: it adds 0 + 0.")
                      : StepText::mark("No comparison is needed: the coefficient of %4 is %1 + %2 = %3."),
                  "%1 + %2 = %3"},
                 a, operand(b), sum[i]->coef, powerOf({i}));
    }
    run.step("loop",
             StepText::mark("i = %1 is outside the arrays: every slot is added, and sum is the result."),
             int(i));
}

} // namespace

Method addDenseMethod() {
    return {.id = "add-dense",
            .operation = Operation::Add,
            .title = MethodText::mark("A + B, dense arrays"),
            .cost = MethodText::mark("O(d) for degree d, however few terms there are."),
            .answer = "A + B",
            .soFar = MethodText::mark("sum so far"),
            .storage = Storage::Dense,
            .run = addDense,
            .examples = {{MethodText::mark("No gaps"),
                          MethodText::mark("One loop and no comparisons: arrays at their best."),
                          "4x^3 + 5x^2 + 6x + 7", "3x^3 + 4x^2 + 2x + 2"},
                         {MethodText::mark("Mostly zeros"),
                          MethodText::mark("The loop visits every empty slot too."), "1 - 2x + x^20",
                          "3x - x^8", Order::Ascending}}};
}

} // namespace polystep
