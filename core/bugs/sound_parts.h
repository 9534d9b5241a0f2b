#pragma once

#include "core/methods/shared/copying_merge.h"

// The passages of a copying merge that a faulty version gets right, so that its own file shows the mistake.

namespace polystep {

/// The listing's `append`.
using Append = void (*)(Recorder&, GrowingList&, const Number&, Exponent);

CopyingMerge beginAddition(Recorder& run, const Operands& operands);

/// Copies the term at `from` and moves on: two lines.
void takeTerm(Recorder& run, const char* copy, const char* pass, CopyingMerge& merge, const Pointer& from,
              Append add = append);
/// The two cases in which one term comes first. False if the terms are alike.
bool takeUnlike(Recorder& run, CopyingMerge& merge, Append add = append);
/// The lines of the case of like terms: "add" and "copy-both".
Number addCoefficients(Recorder& run, const CopyingMerge& merge);
void appendCombined(Recorder& run, CopyingMerge& merge, const Number& c, Append add = append);

/// All of that case.
void takeLike(Recorder& run, CopyingMerge& merge, Append add = append);
/// Both loops over leftovers, and the line "return".
void copyRestAndReturn(Recorder& run, CopyingMerge& merge);

} // namespace polystep
