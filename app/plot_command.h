#pragma once

#include "app/arguments.h"

namespace polystep {

/// `polystep plot A [B ...]`: writes a picture, prints JSON or lists the landmarks, and returns the exit
/// code. Needs a QApplication, which may be offscreen.
int plotCommand(const Arguments& arguments);

} // namespace polystep
