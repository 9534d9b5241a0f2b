#pragma once

#include "ui/diagram/picture.h"
#include "ui/diagram/step_geometry.h"

namespace polystep {

/// Adds what explains a finished picture and must keep out of its way: the operands as formulas, the names of
/// a node's fields, and the note of the steps.
void addAnnotations(Picture& picture, const StepGeometry& atStep, StepRange steps, const QRectF& window);

/// Whether nothing in the picture meets the rectangle.
bool isClear(const Picture& picture, const QRectF& rect);

} // namespace polystep
