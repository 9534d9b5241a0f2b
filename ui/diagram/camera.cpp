#include "ui/diagram/camera.h"

#include "ui/diagram/layout.h"

#include <cmath>

namespace polystep {

QRectF paddedBounds(const RunGeometry& geometry) {
    return geometry.bounds().adjusted(-14, -8, 8, 8);
}

QTransform Camera::transform(const QRectF& pane) const {
    return QTransform()
        .translate(pane.center().x(), pane.center().y())
        .scale(scale, scale)
        .translate(-centre.x(), -centre.y());
}

Camera Camera::towards(const Camera& other, qreal amount) const {
    return {centre + (other.centre - centre) * amount, std::lerp(scale, other.scale, amount)};
}

qreal fittingScale(const RunGeometry& geometry, const QSizeF& pane, qreal textScale) {
    const QRectF bounds = paddedBounds(geometry);
    const qreal largest = 1.25 * textScale;
    const qreal byHeight = pane.height() / bounds.height();
    // A few rows are always shown whole: small is better than a list out of sight.
    constexpr qreal fewRows = 480;
    const qreal smallest =
        std::min(0.46 * std::sqrt(textScale), bounds.height() <= fewRows ? byHeight : largest);
    const qreal whole = std::min(pane.width() / bounds.width(), byHeight);
    if (whole >= smallest)
        return std::min(whole, largest);
    const qreal comfortable = 0.75 * textScale;
    return byHeight >= smallest ? std::min(byHeight, comfortable) : comfortable;
}

Camera confined(Camera camera, const RunGeometry& geometry, const QSizeF& pane) {
    const QRectF bounds = paddedBounds(geometry);
    const QSizeF half = pane / (2 * camera.scale);
    const auto along = [](qreal centre, qreal low, qreal high) {
        return low < high ? std::clamp(centre, low, high) : (low + high) / 2;
    };
    camera.centre = {along(camera.centre.x(), bounds.left() + half.width(), bounds.right() - half.width()),
                     along(camera.centre.y(), bounds.top() + half.height(), bounds.bottom() - half.height())};
    return camera;
}

Camera following(Camera camera, const RunGeometry& geometry, StepRange steps, const QSizeF& pane) {
    camera = confined(camera, geometry, pane);
    const QRectF window = camera.window(pane);
    if (window.contains(geometry.bounds()))
        return camera;
    QRectF wanted;
    for (const QRectF& rect : focusOf(geometry, steps))
        if (const QRectF both = wanted | rect;
            wanted.isNull() || (both.width() <= window.width() && both.height() <= window.height()))
            wanted = both;
    if (wanted.isNull())
        return steps.last == 0 ? confined({{}, camera.scale}, geometry, pane) : camera;
    if (wanted.left() < window.left() || wanted.right() > window.right())
        camera.centre.setX(wanted.center().x());
    if (wanted.top() < window.top() || wanted.bottom() > window.bottom())
        camera.centre.setY(wanted.center().y());
    return confined(camera, geometry, pane);
}

} // namespace polystep
