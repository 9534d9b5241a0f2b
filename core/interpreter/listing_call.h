#pragma once

#include "core/interpreter/c_program.h"
#include "core/methods/method.h"
#include "core/program/result_list.h"

namespace polystep {

/// One call of a listing's function on a method's operands, as it happened.
struct ListingCall {
    RecordedProgram recorded;
    std::vector<Chain> operands; ///< With their headers; for arrays, their cells.
    Chain spare = {};            ///< The available nodes that it was given.
    bool returned = false;       ///< False if it ended in a fault.
    NodeId result = nullNode, remainder = nullNode;
};

/// Throws Refusal past a limit, or Cancelled.
ListingCall callListing(const CProgram& program, const Listing& listing, const Method& method,
                        const Operands& operands, Order order, const QString& variable, Progress* progress);

/// Whether the function's coefficients are integers, which cannot hold every operand.
bool hasWholeCoefficients(const CProgram& program);

} // namespace polystep
