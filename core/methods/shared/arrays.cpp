#include "core/methods/shared/arrays.h"

namespace polystep {
namespace {

void advanceIndex(Recorder& run, const char* label, const Array& array, const Integer& index, int end) {
    run.consume(array[index++].id);
    run.step(label,
             index < end ? StepText::mark("%1 goes up to %3, the next record of %2.")
                         : StepText::mark("That was the last record of %2, so %1 = %3 is past its end."),
             nameOf(index), listOf(index), int(index));
    run.summarize(StepText::mark("%1 moves on."));
}

bool bothHaveRecords(Recorder& run, const ArrayMerge& merge) {
    run.beginBigStep();
    const bool inA = merge.i < merge.endA;
    const bool both = run.loop("loop", inA && merge.j < merge.endB);
    const Integer& ended = inA ? merge.j : merge.i;
    run.step("loop",
             both ? StepText::mark("A and B both have a record left, so the merge goes on.")
                  : StepText::mark("%1 is past the end of %2, so there is nothing left to compare."),
             nameOf(ended), listOf(ended));
    if (!both)
        run.summarize(StepText::mark("%1 is past the end of %2, so there is nothing left to compare."));
    return both;
}

} // namespace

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

Array declareArray(Recorder& run, ArrayInfo info, TagSide tags) {
    info.lane = run.addLane({.tags = tags});
    info.first = run.heap().addCells(info.role, info.cells());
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

Array buildPool(Recorder& run, const Operands& operands) {
    const int m = int(operands.a.size()), n = int(operands.b.size());
    const Array terms = declareArray(run, {.name = "terms", .length = 2 * (m + n), .boxes = {}});
    for (int i = 0; i < m + n; ++i) {
        const Term& term = i < m ? operands.a[i] : operands.b[i - m];
        run.trace().nodes[terms[i].id].role = i < m ? Role::A : Role::B;
        store(terms[i], run.number(term.coef), {term.exp});
    }
    const int lane = terms.info().lane;
    run.trace().layoutHints.brackets = {{lane, 0, m, 1, StepText::mark("A: startA to finishA")},
                                        {lane, m, n, 1, StepText::mark("B: startB to finishB")},
                                        {lane, m + n, m + n, 1, StepText::mark("the sum")}};
    return terms;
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
    const ArrayMerge merge = {A, B, sum, i, j, k, A.info().length, B.info().length};
    run.outcome().array = sum.id;
    run.outcome().count = k.variable();
    beginMergePhase(run);
    run.step("start",
             StepText::mark("An array cannot grow, so the size of sum is set in advance: m + n = %1. That is "
                            "enough even if no terms are alike."),
             sum.info().length);

    i = 0;
    j = 0;
    k = 0;
    run.step("begin", StepText::mark(
                          "i and j start at the first records of A and B. k is the first free slot of sum."));
    run.summarize(
        StepText::mark("i and j start at the first records of A and B. k is the first free slot of sum."));
    mergeRecords(run, merge);
    return merge;
}

void mergeRecords(Recorder& run, const ArrayMerge& merge) {
    const auto& [A, B, sum, i, j, k, endA, endB] = merge;
    while (bothHaveRecords(run, merge)) {
        if (firstLeads(run, "a-first", A[i], B[j])) {
            copyRecord(run, "copy-a", merge, A[i]);
            advanceIndex(run, "pass-a", A, i, endA);
        } else if (secondLeads(run, "b-first", A[i], B[j])) {
            copyRecord(run, "copy-b", merge, B[j]);
            advanceIndex(run, "pass-b", B, j, endB);
        } else {
            const Number c = A[i]->coef + B[j]->coef;
            tellAdded(run, "add", A[i]->coef, B[j]->coef, c, A[i]->exp);
            if (survives(run, "zero", c, A[i]->exp)) {
                store(sum[k++], c, A[i]->exp);
                run.step(
                    "copy-both",
                    StepText::mark(
                        "One record holds %1 in place of both terms. It goes into slot %2, and %3 moves on."),
                    term(sum[k - 1]), k - 1, nameOf(k));
                run.summarize(StepText::mark("%1 goes into slot %2."));
            }
            run.muteSummaries();
            advanceIndex(run, "next-a", A, i, endA);
            advanceIndex(run, "next-b", B, j, endB);
            run.muteSummaries(false);
            run.summarize(StepText::mark("Both indices move on."));
        }
    }

    beginRestPhase(run, StepText::mark("copy the rest"), i < endA ? A[i].id : j < endB ? B[j].id : nullNode);
    for (; recordsRemain(run, "rest-a", A, i, endA); run.consume(A[i++].id))
        copyRecord(run, "copy-rest-a", merge, A[i]);
}

bool recordsRemain(Recorder& run, const char* label, const Array& array, const Integer& index, int end) {
    if (!run.loop(label, index < end)) {
        run.step(label, StepText::mark("%1 = %3 is past the end of %2, so this loop stops."), nameOf(index),
                 listOf(index), int(index));
        return false;
    }
    run.heap().look(array[index].id);
    run.step(
        label,
        StepText::mark("%1 = %3 is inside %2. It still has %4, and there is nothing to compare it with."),
        nameOf(index), listOf(index), int(index), term(array[index]));
    run.summarize(StepText::mark("The rest of %2, starting at %4, is copied to the result."));
    run.muteSummaries();
    return true;
}

void copyRecord(Recorder& run, const char* label, const ArrayMerge& merge, const Ref& record) {
    store(merge.sum[merge.k++], record->coef, record->exp);
    run.step(label, StepText::mark("%1 is copied into slot %2, and %3 moves to the next free slot."),
             term(record), merge.k - 1, nameOf(merge.k));
    run.summarize(StepText::mark("It is copied into slot %2."));
}

void endArrayMerge(Recorder& run, const ArrayMerge& merge) {
    run.drop(merge.i, merge.j);
    run.step("return", StepText::mark("k = %1 is the number of terms in the sum. Slots left unused: %2."),
             int(merge.k), merge.sum.info().length - merge.k);
    run.muteSummaries(false);
    run.summarize(StepText::mark("The function returns %1, the number of terms in the sum."));
}

} // namespace polystep
