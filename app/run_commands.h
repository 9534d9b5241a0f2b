#pragma once

#include "app/arguments.h"

namespace polystep {

/// Each command gets the whole command line, and returns the exit code or throws a UserError.
int methodsCommand(const Arguments& arguments);
int runCommand(const Arguments& arguments);
int traceCommand(const Arguments& arguments);

} // namespace polystep
