#pragma once

#include "core/trace/state.h"

namespace polystep {

/// Why the step happened, in the user's language. It also tells of a leak in the step and, at the end of code
/// that may be wrong, how the result differs from the right one.
QString captionOf(const Trace& trace, int step);
/// The same for what is shown at this step and pace: a big step, if one ends there.
QString captionOf(const Trace& trace, int step, Pace pace);

/// The step's arithmetic or test in a few signs, such as "6 + 8 = 14". Most steps have none. Of
/// several steps, it is their last calculation or their only comparison.
QString noteOf(const Trace& trace, StepRange steps);

/// A node's term for a label, such as "3x²" or "the constant 1". Fields that are unset show as "?".
QString termText(const Trace& trace, const Fields& fields);

} // namespace polystep
