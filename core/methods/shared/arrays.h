#pragma once

#include "core/methods/shared/common_steps.h"

namespace polystep {

/// The `boxes` of a dense array, given the sorted indexes that ever hold a term: a run of four or more other
/// slots is one box.
std::vector<int> foldedBoxes(const std::vector<int>& usedIndexes, int size);

/// Declares an array whose cells are all unset, in a lane of its own.
Array declareArray(Recorder& run, ArrayInfo info, TagSide tags = TagSide::Above);
/// Builds an operand as an array of (coef, exp) records.
Array buildRecords(Recorder& run, const QString& name, Role role, const Polynomial& terms);
Integer declareIndex(Recorder& run, const QString& name, const Array& array);

/// The variables of a merge of two arrays of records, which may be stretches of one array.
struct ArrayMerge {
    Array A, B, sum;
    Integer i, j, k;
    int endA, endB; ///< Just past the last records.
};

/// Builds A and B side by side in one array, with room for their sum after them.
Array buildPool(Recorder& run, const Operands& operands);

/// Runs the loop of such a merge, and the copying of what is left of A.
void mergeRecords(Recorder& run, const ArrayMerge& merge);

/// Builds the operands, and runs parts/array_merge.inc: all but the copying of what is left of B.
ArrayMerge mergeArrays(Recorder& run, const Operands& operands);
/// The header of a loop over what is left of an array, after it has advanced `index`.
bool recordsRemain(Recorder& run, const char* label, const Array& array, const Integer& index, int end);
/// Runs `sum[k++] = record`.
void copyRecord(Recorder& run, const char* label, const ArrayMerge& merge, const Ref& record);
/// Runs the line "return".
void endArrayMerge(Recorder& run, const ArrayMerge& merge);

} // namespace polystep
