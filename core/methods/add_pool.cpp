#include "core/base/text.h"
#include "core/methods/method.h"
#include "core/methods/shared/arrays.h"
#include "core/methods/shared/common_steps.h"

namespace polystep {
namespace {

// The merge loop is in shared/arrays.cpp, since separate arrays are merged in the same way.
void addPool(Recorder& run, const Operands& operands) {
    const Array terms = buildPool(run, operands);
    const auto declare = [&](const char* name, const char* list, Role role) {
        const Integer index = declareIndex(run, name, terms);
        run.trace().variables[index.variable()].list = list;
        run.trace().variables[index.variable()].role = role;
        return index;
    };
    const int startB = int(operands.a.size());
    const int used = startB + int(operands.b.size());
    const ArrayMerge merge = {terms,
                              terms,
                              terms,
                              declare("i", "A", Role::A),
                              declare("j", "B", Role::B),
                              declare("avail", "terms", Role::Result),
                              startB,
                              used};
    merge.k = used;
    run.outcome().array = terms.id;
    run.outcome().firstIndex = used;
    run.outcome().count = merge.k.variable();
    beginMergePhase(run);
    run.step("start",
             StepText::mark("All polynomials share one array, and each has a start and a finish. avail = %1 "
                            "is the first free slot."),
             used);

    merge.i = 0;
    merge.j = startB;
    const char* begins = StepText::mark(
        "i starts at startA, which is 0, and j at startB, which is %1. The sum will start at slot %2.");
    run.step("begin", begins, startB, used);
    run.summarize(begins);
    mergeRecords(run, merge);
    for (; recordsRemain(run, "rest-b", terms, merge.j, used); run.consume(terms[merge.j++].id))
        copyRecord(run, "copy-rest-b", merge, terms[merge.j]);
    run.drop(merge.i, merge.j);
    const char* ends =
        merge.k > used
            ? StepText::mark("The sum starts at slot %1 and finishes at slot %2. The function returns the "
                             "new avail, %3.")
            : StepText::mark(
                  "The sum is 0, so it takes no slot. The function returns avail, which is still %3.");
    run.step("return", ends, used, merge.k - 1, int(merge.k));
    run.muteSummaries(false);
    run.summarize(ends);
}

} // namespace

Method addPoolMethod() {
    return {.id = "add-pool",
            .operation = Operation::Add,
            .title = MethodText::mark("A + B, one shared array"),
            .cost = MethodText::mark("O(m + n). The slots of A and B are never given back."),
            .answer = "A + B",
            .soFar = MethodText::mark("sum so far"),
            .storage = Storage::Records,
            .shape = Shape::Pool,
            .run = addPool,
            .examples = {{MethodText::mark("Start, finish and avail"),
                          MethodText::mark("The sum is written into the free slots after B."), "2x^1000 + 1",
                          "x^4 + 10x^3 + 3x^2 + 1"}}};
}

} // namespace polystep
