#pragma once

#include "core/methods/shared/common_steps.h"

namespace polystep {

/// Declares an array whose cells are all unset, in a lane of its own.
Array declareArray(Recorder& run, ArrayInfo info, TagSide tags = TagSide::Above);
/// Builds an operand as an array of (coef, exp) records.
Array buildRecords(Recorder& run, const QString& name, Role role, const Polynomial& terms);
Integer declareIndex(Recorder& run, const QString& name, const Array& array);

/// The variables of a merge of two arrays of records.
struct ArrayMerge {
    Array A, B, sum;
    Integer i, j, k;
};

/// Builds the operands, and runs parts/array_merge.inc: all but the copying of what is left of B.
ArrayMerge mergeArrays(Recorder& run, const Operands& operands);
/// The header of a loop over what is left of an array, after it has advanced `index`.
bool recordsRemain(Recorder& run, const char* label, const Array& array, const Integer& index);
/// Runs `sum[k++] = record`.
void copyRecord(Recorder& run, const char* label, const ArrayMerge& merge, const Ref& record);
/// Runs the line "return".
void endArrayMerge(Recorder& run, const ArrayMerge& merge);

} // namespace polystep
