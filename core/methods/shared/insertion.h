#pragma once

#include "core/methods/shared/common_steps.h"

namespace polystep {

/// Starts a phase whose comparisons are those of a walk to an exponent's place.
void beginWalkPhase(Recorder& run, const char* name);

/// The test of `while (at != NULL && at->exp > exp)`. `subject` is what the walk seeks a place for.
bool walksPast(Recorder& run, const char* label, const Pointer& at, Exponent exp, CaptionArg subject);
/// The same, for a method whose whole work is this walk: each test starts a big step.
bool walksPastInBigSteps(Recorder& run, const char* label, const Pointer& at, Exponent exp,
                         CaptionArg subject);

/// The body of that loop, with a trailing pointer: the lines "trail" and "walk".
void stepWithTrail(Recorder& run, const Pointer& prev, const Pointer& at);
/// The test `at != NULL && at->exp == exp` that follows the walk.
bool stoppedAtLike(Recorder& run, const char* label, const Pointer& at, Exponent exp);

/// Tells of a `linkAfter` that has just put `node` into the list.
void tellLinkedIn(Recorder& run, const char* label, const Pointer& list, const Pointer& prev,
                  const Ref& node);
/// Runs the lines "unlink" and "free-zero" on a node whose coefficient has become 0.
void removeZero(Recorder& run, const Pointer& list, const Pointer& prev, const Pointer& at);

/// The function of parts/insert_term.h, with the variables that it uses on every call.
class Inserter {
public:
    /// With `inDetail`, an insertion is several big steps, and not a part of one.
    Inserter(Recorder& run, const Pointer& list, bool inDetail = false);
    void insert(const Number& coef, Exponent exp);

private:
    Recorder& run;
    Pointer list, prev, cur, node;
    bool inDetail;
};

} // namespace polystep
