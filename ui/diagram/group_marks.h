#pragma once

#include "ui/diagram/picture.h"
#include "ui/diagram/step_geometry.h"

namespace polystep {

/// Adds the brackets that the method has asked for, round the boxes that the picture has.
void addGroupMarks(Picture& picture, const StepGeometry& atStep, const QRectF& window);

} // namespace polystep
