#pragma once

#include "ui/diagram/picture.h"
#include "ui/theme/theme.h"

class QPainter;

namespace polystep {

/// Paints what falls inside `window`, in the picture's own units.
void paintPicture(QPainter& painter, const Picture& picture, const Theme& theme, const QRectF& window);

/// A line with a head at its end.
void paintArrowLine(QPainter& painter, QPolygonF path, const QPen& pen, qreal head = 10);
void paintTag(QPainter& painter, const Tag& tag, const Theme& theme);

} // namespace polystep
