#pragma once

#include "app/arguments.h"

namespace polystep {

/// `polystep code SOURCE...`: runs and traces a user's program, and returns the exit code.
int codeCommand(const Arguments& arguments);

} // namespace polystep
