#pragma once

#include "ui/window/main_window.h"

namespace polystep {

/// From now on, has the page keep the lesson, the run on screen and the plot for a reload.
void keepWork(MainWindow& window);

/// Brings back what was kept for this address. False if there was nothing.
bool restoreWork(MainWindow& window);

} // namespace polystep
