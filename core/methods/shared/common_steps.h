#pragma once

#include "core/methods/shared/lists.h"

// Steps that many methods have in common. Each function ends one step, at the line that `label` names.

namespace polystep {

/// The tests of loops. They return whether the loop goes on. Each turn of a merge is a big step.
bool bothRemain(Recorder& run, const char* label, const Pointer& p, const Pointer& q);
bool remains(Recorder& run, const char* label, const Pointer& p);

/// Starts a phase in which the terms of A and B are compared.
void beginMergePhase(Recorder& run);
/// Starts the phase after a merge. `leftover` is the first term that the merge has not used, or NULL.
void beginRestPhase(Recorder& run, const char* name, NodeId leftover);

/// The two tests of a merge: does p's term come before q's, and failing that, does q's come before p's?
bool firstLeads(Recorder& run, const char* label, const Ref& p, const Ref& q);
bool secondLeads(Recorder& run, const char* label, const Ref& p, const Ref& q);

/// Whether like terms left anything: the test `c != 0`.
bool survives(Recorder& run, const char* label, const Number& c, Exponent exp);

/// These tell of a statement that has just run.
void tellCopied(Recorder& run, const char* label, const Ref& source);
void tellCombined(Recorder& run, const char* label, const Number& c, Exponent exp);
void tellAdded(Recorder& run, const char* label, const Number& left, const Number& right, const Number& sum,
               Exponent exp);
void tellSubtracted(Recorder& run, const char* label, const Number& left, const Number& right,
                    const Number& difference, Exponent exp);
void tellMultiplied(Recorder& run, const char* label, const Pointer& p, const Pointer& q, const Number& coef);
/// The term that `p` has just left is dealt with, and recedes.
void tellAdvanced(Recorder& run, const char* label, const Pointer& p);
/// Runs the lines "next-a" and "next-b", which move both pointers on.
void advanceBoth(Recorder& run, const Pointer& p, const Pointer& q);
void tellReturned(Recorder& run, const Pointer& result);

/// The header of `for (p = list; p != NULL; p = p->next)`, after it has set or advanced `p`. Returns whether
/// the loop goes on. Only the turns of an innermost loop are rounds. Each turn of any such loop starts a big
/// step.
bool visits(Recorder& run, const char* label, const Pointer& p, bool isRound = true);

/// The caption for the run's order.
inline Caption byOrder(const Recorder& run, Caption descending, Caption ascending) {
    return run.order() == Order::Descending ? descending : ascending;
}

} // namespace polystep
