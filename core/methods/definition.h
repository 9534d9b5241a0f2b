#pragma once

#include "core/methods/method.h"

#include <optional>

namespace polystep {

/// What an operation must give, worked out from its definition and by no method.
struct DefinedResult {
    Polynomial terms; ///< In the run's order. Of a search: the term that is found, if any.
    Polynomial remainder = {};
    Coef value = {};
};

/// The operands must have passed `checkOperands`. Throws Refusal past a limit.
DefinedResult definedResult(Operation operation, const Operands& operands, Order order);

} // namespace polystep
