#pragma once

#include "ui/chart/curve_layer.h"

namespace polystep {

/// Paints everything but the background, which is to have the theme's card colour.
void paintDrawing(QPainter& painter, const ChartDrawing& drawing, CurveLayer& curves);

} // namespace polystep
