#pragma once

#include "ui/diagram/floor.h"
#include "ui/diagram/picture.h"

namespace polystep {

/// Adds what explains a finished picture and must keep out of its way: the titles of rows, the names of a
/// node's fields, and the step's note.
void addAnnotations(Picture& picture, const Floor& floor, const QRectF& window);

} // namespace polystep
