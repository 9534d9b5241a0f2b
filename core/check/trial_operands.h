#pragma once

#include "core/methods/method.h"

namespace polystep {

/// Operands on which to try a listing, the smallest first: by their number of terms, and then by their
/// numbers. They are all the small ones, and then seeded larger ones. The same arguments always give the
/// same.
std::vector<Operands> trialOperands(const Method& method, Order order, bool withFractions);

/// What a method takes after A, as text that reads back.
QString secondText(const Method& method, const Operands& operands);

} // namespace polystep
