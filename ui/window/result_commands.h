#pragma once

#include "core/algebra/printing.h"
#include "ui/window/workbench.h"

namespace polystep {

// These say why not while the result is hidden by an exercise, or is that of an old run.

void copyResult(const Workspace& workspace, const Workbench& workbench, Notation notation);
void useResultAsA(Workspace& workspace, const Workbench& workbench);

} // namespace polystep
