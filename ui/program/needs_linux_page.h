#pragma once

#include "ui/state/state_store.h"

class QWidget;

namespace polystep {

/// Stands in for My code in an edition that cannot run programs, and leads to what it has instead.
QWidget* makeNeedsLinuxPage(StateStore& store);

} // namespace polystep
