#pragma once

#include "ui/diagram/picture.h"

namespace polystep {

/// What stands at a point of a picture.
struct Hit {
    enum class Kind { Nothing, Node, Next, Tag, Null };

    Kind kind = Kind::Nothing;
    NodeId node = nullNode; ///< For a tag, the node that it points at.
    VariableId variable = noVariable;
    QPointF at;
};

Hit hitAt(const Picture& picture, QPointF point);

} // namespace polystep
