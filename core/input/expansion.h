#pragma once

#include "core/input/budget.h"

/// The arithmetic that multiplies out brackets. All of it throws Refusal past a limit.
namespace polystep::expansion {

/// As normalized(), within the budget.
Polynomial combined(const Polynomial& terms, Budget& budget);

/// Multiplying by a single term keeps the other side's order, repeats and zeros.
Polynomial product(Polynomial a, Polynomial b, Budget& budget);

/// Only a single term, other than 0, can divide.
Polynomial quotient(Polynomial a, const Polynomial& b, Budget& budget);

Polynomial raised(Polynomial base, int exponent, Budget& budget);

} // namespace polystep::expansion
