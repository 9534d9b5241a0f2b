#pragma once

#include "app/arguments.h"

namespace polystep {

/// `polystep problem METHOD NUMBER`: prints the operands of a numbered problem, and returns the exit code.
int problemCommand(const Arguments& arguments);

} // namespace polystep
