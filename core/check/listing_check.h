#pragma once

#include "core/base/progress.h"
#include "core/check/check_verdict.h"
#include "core/methods/method.h"

namespace polystep {

/// Runs the text in the method's place on many operands. Throws ListingError, or Cancelled.
CheckVerdict checkListing(const Method& method, const QString& text, Order order,
                          Progress* progress = nullptr);

} // namespace polystep
