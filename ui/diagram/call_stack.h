#pragma once

#include "ui/diagram/picture.h"
#include "ui/diagram/step_geometry.h"

namespace polystep {

/// For a run that recurses: adds the calls under way at the right edge, the running one on top.
void addCallStack(Picture& picture, const StepGeometry& atStep);

} // namespace polystep
