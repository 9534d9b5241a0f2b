#pragma once

#include "core/methods/shared/common_steps.h"

namespace polystep {

/// The variables of a merge that copies A and B into a new list.
struct CopyingMerge {
    Pointer p, q;
    GrowingList result;
};

/// Builds the operands, and runs the lines "start", "empty" and "begin".
CopyingMerge beginCopyingMerge(Recorder& run, const Operands& operands, const QString& resultName,
                               const char* intro);
/// Runs the line "return".
void endCopyingMerge(Recorder& run, const CopyingMerge& merge);

} // namespace polystep
