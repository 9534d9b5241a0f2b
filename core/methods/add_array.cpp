#include "core/methods/shared/arrays.h"

namespace polystep {
namespace {

// The merge loop is in shared/arrays.cpp, since a faulty version runs it too.
void addArray(Recorder& run, const Operands& operands) {
    const ArrayMerge merge = mergeArrays(run, operands);
    for (; recordsRemain(run, "rest-b", merge.B, merge.j, merge.endB); run.consume(merge.B[merge.j++].id))
        copyRecord(run, "copy-rest-b", merge, merge.B[merge.j]);
    endArrayMerge(run, merge);
}

} // namespace

Method addArrayMethod() {
    return {.id = "add-array",
            .operation = Operation::Add,
            .title = MethodText::mark("A + B, arrays of records"),
            .cost = MethodText::mark("O(m + n), with m + n slots set aside in advance."),
            .answer = "A + B",
            .soFar = MethodText::mark("sum so far"),
            .storage = Storage::Records,
            .run = addArray,
            .examples = {{MethodText::mark("Indices for pointers"),
                          MethodText::mark("The same merge; three of the eight slots stay unused."),
                          "5x^4 + 2x^2 + 5", "6x^4 + 5x^3 + 9x^2 + 2x + 3"}}};
}

} // namespace polystep
