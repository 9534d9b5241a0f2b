#pragma once

#include "app/arguments.h"

namespace polystep {

/// `polystep export`, of a run or of a lesson. Needs a QApplication, which may be offscreen.
int exportCommand(const Arguments& arguments);

} // namespace polystep
