#pragma once

#include "core/methods/shared/common_steps.h"

namespace polystep {

/// The operands of a multiplication, and the pointers that walk them.
struct Factors {
    Pointer A, B, p, q;
    Slot nameOfB;
};

Factors buildFactors(Recorder& run, const Operands& operands);

/// Declares the result as a list whose nodes stand in a grid under B. Each term of A stands beside its row.
GrowingList declareGrid(Recorder& run, const Factors& factors);
/// Makes the next products stand in the row of p's term.
void beginGridRow(Recorder& run, const Factors& factors, GrowingList& grid);

/// Stands A and B in rows again, once the grid is no longer needed.
void lineUpFactors(Recorder& run, const Factors& factors);

/// Declares a pointer into the list of products.
Pointer declareInLane(Recorder& run, const char* name, Role role, int lane, bool trails = false);

/// The two halves of parts/sort_and_fold.inc. The sort returns the lane in which it leaves the nodes.
int sortByExponent(Recorder& run, const Pointer& list, int count);
void foldLikeTerms(Recorder& run, const Pointer& product, int lane);

} // namespace polystep
