#pragma once

#include "ui/diagram/picture.h"
#include "ui/diagram/stage.h"

namespace polystep {

/// The picture of a step: at least all that falls inside `window`, and little more. It depends on nothing
/// but its arguments.
Picture layOut(const Stage& stage, int step, const QRectF& window);
inline Picture layOut(const Stage& stage, int step) {
    return layOut(stage, step, stage.bounds());
}

/// The places that a view should show at this step, the most important first.
std::vector<QRectF> focusOf(const Stage& stage, int step);

} // namespace polystep
