#pragma once

#include "core/interpreter/listing_call.h"
#include "core/methods/definition.h"

namespace polystep {

/// What is wrong with a call, and the step at which that came about.
struct Flaw {
    QString say;
    int step = 0;
};

/// Holds a call against the operation's definition and the method's promises. Nothing if it keeps them all.
std::optional<Flaw> flawOf(const ListingCall& call, const Method& method, const Operands& operands,
                           const DefinedResult& wanted);

} // namespace polystep
