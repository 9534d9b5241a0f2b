#pragma once

#include "core/trace/event.h"

#include <QString>

#include <array>
#include <vector>

namespace polystep {

enum class TagSide : quint8 { Above, Below, Right };

/// A row of the picture. It takes room only in the phases in which something stands in it.
struct Lane {
    /// A node's column follows from its exponent, so that like terms line up across such lanes.
    bool byExponent = false;
    TagSide tags = TagSide::Above;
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

/// Marks the nodes in a stretch of a lane as a group, or as several groups side by side, during the steps
/// from `from` up to but not including `to`. A group in which no node stands is not drawn.
struct Bracket {
    int lane = 0;
    int column = 0; ///< In a lane that holds an array, an index.
    int width = 1;
    int groups = 1;
    /// A template for StepText::of. %1 is the number of nodes in the group, and %2 the power in its first.
    const char* label = "";
    int from = 0;
    int to = never;
};

/// Says under the picture what a stretch of steps is about. The text is a template for StepText::of.
struct Heading {
    const char* text = "";
    std::array<int, 4> numbers = {};
    int from = 0;
    int to = never;
};

/// A word on a node, from a step on.
struct Badge {
    NodeId node = nullNode;
    QString text;
    bool alarming = false;
    int from = 0;
};

/// Where a method wants things to stand in the picture. They never affect the heap.
struct LayoutHints {
    std::vector<Lane> lanes;
    std::vector<Placement> nodes;
    std::vector<Placement> roots;
    std::vector<Bracket> brackets;
    std::vector<Heading> headings;
    std::vector<Badge> badges;
    bool showsCalls = false; ///< The waiting calls are drawn as a stack.
    bool namesFields = true; ///< The fields are called coef, exp and next, and the picture may say so.
    int minColumns = 0;      ///< Room to keep for nodes that a longer recording will add.
};

} // namespace polystep
