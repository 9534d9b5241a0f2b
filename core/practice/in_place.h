#pragma once

#include "core/practice/board.h"

// What the in-place rules and their advice both ask of a board.

namespace polystep {

/// The living node of the other operand that has this node's exponent, or nullNode.
NodeId likeNodeOf(const Board& board, NodeId node);
/// The sum has no use for the node: its coefficient is counted elsewhere, or its exponent cancels.
bool isSpent(const Board& board, NodeId node);
/// A's header, and the nodes after it that are already the first terms of the sum.
std::vector<NodeId> finishedPart(const Board& board);

} // namespace polystep
