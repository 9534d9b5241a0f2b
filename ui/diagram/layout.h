#pragma once

#include "ui/diagram/picture.h"
#include "ui/diagram/run_geometry.h"

namespace polystep {

/// The picture of a step: at least all that falls inside `window`, and little more. It depends on nothing
/// but its arguments.
Picture layOut(const RunGeometry& geometry, int step, const QRectF& window);
inline Picture layOut(const RunGeometry& geometry, int step) {
    return layOut(geometry, step, geometry.bounds());
}

/// The places that a view should show at this step, the most important first.
std::vector<QRectF> focusOf(const RunGeometry& geometry, int step);

} // namespace polystep
