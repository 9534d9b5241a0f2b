#include "ui/diagram/hit.h"

#include "ui/diagram/metrics.h"

namespace polystep {

Hit hitAt(const Picture& picture, QPointF point) {
    for (const Tag& tag : picture.tags)
        if (tag.rect.adjusted(-2, -3, 2, 3).contains(point))
            return {Hit::Kind::Tag, tag.target, tag.variable, point};
    for (const Box& box : picture.boxes) {
        if (!box.rect.contains(point))
            continue;
        const bool linked = box.shape == Box::Shape::Node || box.shape == Box::Shape::Header;
        const bool inNext = linked && point.x() > box.rect.right() - metrics::nextWidth;
        return {inNext ? Hit::Kind::Next : Hit::Kind::Node, box.node, noVariable, point};
    }
    for (const Label& label : picture.labels)
        if (label.kind == Label::Kind::Null && label.rect.contains(point))
            return {Hit::Kind::Null, nullNode, noVariable, point};
    return {.at = point};
}

} // namespace polystep
