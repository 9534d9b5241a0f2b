#pragma once

#include "core/base/progress.h"
#include "core/curve/landmarks.h"

#include <QList>
#include <QPointF>
#include <QSizeF>

namespace polystep {

/// The unbroken stretches of a curve that lie in a viewport, each from left to right.
using CurvePieces = std::vector<QList<QPointF>>;

/// Samples the curve for a plot area of this size, densely where it bends. Every point is inside the
/// viewport, and the line through them is within half a pixel of the true curve. The turning points, where
/// they are known, make sure of dips that are narrower than a pixel.
CurvePieces sampleCurve(const Curve& curve, const Viewport& view, QSizeF pixels,
                        const Landmarks& landmarks = {}, const Progress& progress = {});

/// The parts of the runs that lie in `view`.
CurvePieces clipped(const CurvePieces& runs, const Viewport& view);

} // namespace polystep
