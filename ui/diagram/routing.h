#pragma once

#include "ui/diagram/pointers.h"

namespace polystep {

/// One end of an arrow.
struct ArrowEnd {
    Slot slot;
    QRectF rect;
};

/// An arrow that still needs its path. It leaves from the dot in a node's next, or from the edge of a name.
struct UnroutedArrow {
    Arrow arrow;
    ArrowEnd from, to;
};

/// An arrow is straight if nothing stands in its way. Any other keeps to the channels between the rows and
/// the gaps between the columns, where no node can be, and leaves and enters by a top or bottom edge.
std::vector<Arrow> routeArrows(const std::vector<UnroutedArrow>& wires, const StepGeometry& atStep,
                               const NullSlots& nulls);

/// The point at a fraction of a path's length, and the path up to there.
QPolygonF pathUpTo(const QPolygonF& path, qreal fraction);
bool pathCrosses(const QPolygonF& path, const QRectF& rect);

} // namespace polystep
