#pragma once

#include "core/practice/drive_memory.h"

// What the in-place rules and their advice both ask of the memory.

namespace polystep {

/// The living node of the other operand that has this node's exponent, or nullNode.
NodeId likeNodeOf(const DriveMemory& memory, NodeId node);
/// The sum has no use for the node: its coefficient is counted elsewhere, or its exponent cancels.
bool isSpent(const DriveMemory& memory, NodeId node);
/// A's header, and the nodes after it that are already the first terms of the sum.
std::vector<NodeId> finishedPart(const DriveMemory& memory);

} // namespace polystep
