#pragma once

#include "core/trace/event.h"

#include <vector>

namespace polystep {

enum class TagSide : quint8 { Above, Below, Right };

/// A row of the picture. It takes room only in the phases in which something stands in it.
struct Lane {
    /// A node's column follows from its exponent, so that like terms line up across such lanes.
    bool byExponent = false;
    TagSide tags = TagSide::Above;
    /// If set, the lane holds the products of this node's term with B, and says so at `labelColumn`.
    NodeId factor = nullNode;
    int labelColumn = 0;
};

/// A place in the picture. Column -1 is the margin.
struct Slot {
    int lane = -1;
    int column = 0;

    friend auto operator<=>(const Slot&, const Slot&) = default;
};

/// Where a node, or the name of a list, stands during the steps from `from` up to but not including `to`.
struct Placement {
    int subject = nullNode;
    Slot slot; ///< In a lane that goes by exponent, a node's `column` is its exponent, or unsetExp for a
               ///< header.
    int from = 0;
    int to = never;
    int previous = -1; ///< The same subject's placement before this one.
};

/// Where a method wants things to stand in the picture. They never affect the heap.
struct LayoutHints {
    std::vector<Lane> lanes;
    std::vector<Placement> nodes;
    std::vector<Placement> roots;
    bool namesFields = true; ///< The fields are called coef, exp and next, and the picture may say so.
    int minColumns = 0;      ///< Room to keep for nodes that a longer recording will add.
};

} // namespace polystep
