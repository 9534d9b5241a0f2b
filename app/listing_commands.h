#pragma once

#include "app/arguments.h"
#include "core/check/check_verdict.h"

namespace polystep {

int listingCommand(const Arguments& arguments);
int checkCommand(const Arguments& arguments);

/// As both kinds of check print it.
void printVerdict(const CheckVerdict& verdict, bool json);

} // namespace polystep
