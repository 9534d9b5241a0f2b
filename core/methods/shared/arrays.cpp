#include "core/methods/shared/arrays.h"

namespace polystep {
namespace {

void advanceIndex(Recorder& run, const char* label, const Array& array, const Integer& index) {
    run.consume(array[index++].id);
    run.step(label,
             index < array.info().length
                 ? StepText::mark("That record of %2 is dealt with, so %1 goes up to %3.")
                 : StepText::mark("That was the last record of %2, so %1 = %3 is past its end."),
             nameOf(index), listOf(index), int(index));
}

bool bothHaveRecords(Recorder& run, const ArrayMerge& merge) {
    const bool inA = merge.i < merge.A.info().length;
    const bool both = run.loop("loop", inA && merge.j < merge.B.info().length);
    const Integer& ended = inA ? merge.j : merge.i;
    run.step("loop",
             both ? StepText::mark("i < m and j < n: both arrays have a record left, so the merge goes on.")
                  : StepText::mark("%1 is past the end of %2, so there is nothing left to compare."),
             nameOf(ended), listOf(ended));
    return both;
}

} // namespace

Array declareArray(Recorder& run, ArrayInfo info, TagSide tags) {
    info.lane = run.addLane({.tags = tags});
    info.first = run.heap().addCells(info.role, info.length);
    run.trace().arrays.push_back(std::move(info));
    return {&run.heap(), int(run.trace().arrays.size()) - 1};
}

Array buildRecords(Recorder& run, const QString& name, Role role, const Polynomial& terms) {
    const Array array =
        declareArray(run, {.name = name, .role = role, .length = int(terms.size()), .boxes = {}});
    for (int i = 0; i < array.info().length; ++i)
        store(array[i], run.number(terms[i].coef), {terms[i].exp});
    return array;
}

Integer declareIndex(Recorder& run, const QString& name, const Array& array) {
    const ArrayInfo& info = array.info();
    return {run.heap(), run.declare({.name = name,
                                     .kind = VariableKind::Index,
                                     .role = info.role,
                                     .lane = info.lane,
                                     .list = info.name,
                                     .array = array.id})};
}

ArrayMerge mergeArrays(Recorder& run, const Operands& operands) {
    const Array A = buildRecords(run, "A", Role::A, operands.a);
    const Array B = buildRecords(run, "B", Role::B, operands.b);
    const Array sum = declareArray(
        run, {.name = "sum", .length = A.info().length + B.info().length, .boxes = {}}, TagSide::Below);
    const Integer i = declareIndex(run, "i", A);
    const Integer j = declareIndex(run, "j", B);
    const Integer k = declareIndex(run, "k", sum);
    const ArrayMerge merge = {A, B, sum, i, j, k};
    run.outcome().array = sum.id;
    run.outcome().count = k.variable();
    run.phase(StepText::mark("merge"),
              {StepText::mark("A's term goes first"), StepText::mark("They are like terms"),
               StepText::mark("B's term goes first")});
    run.step("start",
             StepText::mark("An array cannot grow, so the size of sum is set in advance: m + n = %1. That is "
                            "enough even if no terms are alike."),
             sum.info().length);

    i = 0;
    j = 0;
    k = 0;
    run.step("begin",
             StepText::mark(
                 "i and j mark the first unused records of A and B, and k the first free slot of sum."));
    while (bothHaveRecords(run, merge)) {
        if (firstLeads(run, "a-first", A[i], B[j])) {
            copyRecord(run, "copy-a", merge, A[i]);
            advanceIndex(run, "pass-a", A, i);
        } else if (secondLeads(run, "b-first", A[i], B[j])) {
            copyRecord(run, "copy-b", merge, B[j]);
            advanceIndex(run, "pass-b", B, j);
        } else {
            const Number c = A[i]->coef + B[j]->coef;
            tellAdded(run, "add", A[i]->coef, B[j]->coef, c, A[i]->exp);
            if (survives(run, "zero", c, A[i]->exp)) {
                store(sum[k++], c, A[i]->exp);
                run.step(
                    "copy-both",
                    StepText::mark("One record stands for both terms: %1 goes into slot %2, and k moves on."),
                    term(sum[k - 1]), k - 1);
            }
            advanceIndex(run, "next-a", A, i);
            advanceIndex(run, "next-b", B, j);
        }
    }

    run.phase(StepText::mark("copy the rest"));
    for (; recordsRemain(run, "rest-a", A, i); run.consume(A[i++].id))
        copyRecord(run, "copy-rest-a", merge, A[i]);
    return merge;
}

bool recordsRemain(Recorder& run, const char* label, const Array& array, const Integer& index) {
    if (!run.loop(label, index < array.info().length)) {
        run.step(label, StepText::mark("%1 = %3 is past the end of %2, so this loop stops."), nameOf(index),
                 listOf(index), int(index));
        return false;
    }
    run.heap().look(array[index].id);
    run.step(label, StepText::mark("%1 = %3 is inside %2: it still has %4, with nothing to compare it with."),
             nameOf(index), listOf(index), int(index), term(array[index]));
    return true;
}

void copyRecord(Recorder& run, const char* label, const ArrayMerge& merge, const Ref& record) {
    store(merge.sum[merge.k++], record->coef, record->exp);
    run.step(label, StepText::mark("%1 is copied into slot %2 of sum, and k moves on to the next free slot."),
             term(record), merge.k - 1);
}

void endArrayMerge(Recorder& run, const ArrayMerge& merge) {
    run.drop(merge.i, merge.j);
    run.step("return", StepText::mark("k = %1 is the number of terms in the sum. Slots left unused: %2."),
             int(merge.k), merge.sum.info().length - merge.k);
}

} // namespace polystep
