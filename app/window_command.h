#pragma once

#include "app/arguments.h"

namespace polystep {

/// Call before the application is made. Where Qt would abort for want of a display, it will now fall back on
/// none, which these commands then report.
void allowMissingDisplay();

/// `polystep [LESSON]` and `polystep show`.
int windowCommand(const Arguments& arguments);
int showCommand(const Arguments& arguments);

} // namespace polystep
