#pragma once

#include "ui/diagram/picture.h"
#include "ui/diagram/step_geometry.h"

namespace polystep {

/// Adds what explains a finished picture and must keep out of its way: the titles of rows, the names of a
/// node's fields, and the step's note.
void addAnnotations(Picture& picture, const StepGeometry& atStep, const QRectF& window);

} // namespace polystep
