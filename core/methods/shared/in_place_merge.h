#pragma once

#include "core/methods/shared/common_steps.h"

namespace polystep {

/// The variables of a merge that splices B's nodes into A. Both lists have a header.
struct InPlaceMerge {
    Pointer A, B, prev, p, q;
};

/// Builds the operands, and runs the lines "start", "trail" and "begin".
InPlaceMerge beginInPlaceMerge(Recorder& run, const Operands& operands);
/// Runs the two cases in which one term comes first. False if the terms are alike.
bool spliceUnlike(Recorder& run, const InPlaceMerge& merge);
/// Runs the lines after the loop.
void endInPlaceMerge(Recorder& run, const InPlaceMerge& merge);

/// Lines of the case of like terms. The first runs two: "add" and "unlink-b".
void foldIntoA(Recorder& run, const InPlaceMerge& merge);
bool cancelledInA(Recorder& run, const InPlaceMerge& merge);
void unlinkFromA(Recorder& run, const InPlaceMerge& merge);
void keepInA(Recorder& run, const InPlaceMerge& merge, const char* label);
void freeFromA(Recorder& run, const InPlaceMerge& merge);
void freeFromB(Recorder& run, const InPlaceMerge& merge);
void resumeInA(Recorder& run, const InPlaceMerge& merge);
void resumeInB(Recorder& run, const InPlaceMerge& merge, const char* label);

} // namespace polystep
