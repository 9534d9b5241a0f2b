#pragma once

#include "ui/diagram/run_geometry.h"

#include <QTransform>

namespace polystep {

/// Which part of a diagram a pane shows.
struct Camera {
    QPointF centre;
    qreal scale = 1;

    QRectF window(const QSizeF& pane) const {
        return {centre - QPointF(pane.width(), pane.height()) / (2 * scale), pane / scale};
    }
    QTransform transform(const QRectF& pane) const;
    Camera towards(const Camera& other, qreal amount) const;

    friend bool operator==(const Camera&, const Camera&) = default;
};

/// With the margin that a view leaves round it.
QRectF paddedBounds(const RunGeometry& geometry);

/// The scale at which the whole diagram fits, if it is then still legible; otherwise one to scroll at.
qreal fittingScale(const RunGeometry& geometry, const QSizeF& pane, qreal textScale);

/// Centres a diagram that fits, and otherwise stops the camera at its edges.
Camera confined(Camera camera, const RunGeometry& geometry, const QSizeF& pane);

/// Leaves the camera where it is if it shows what the step touches, and otherwise moves it there.
Camera following(Camera camera, const RunGeometry& geometry, StepRange steps, const QSizeF& pane);

} // namespace polystep
