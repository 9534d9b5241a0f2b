#pragma once

#include <QtGlobal>

#include <limits>

namespace polystep {

/// Ids are indexes into the trace's tables. They are never used twice.
using NodeId = int;
using NumberId = int;
using VariableId = int;

constexpr NodeId nullNode = -1;
constexpr NodeId unsetNode = -2;
constexpr NumberId unsetNumber = -1;
constexpr int unsetExp = std::numeric_limits<int>::min();
constexpr VariableId noVariable = -1;
constexpr int never = std::numeric_limits<int>::max();

enum class Fault : quint8 {
    NullDereference,
    UnsetPointer,
    UseAfterFree,
    DoubleFree,
    Leak,
    EndlessLoop,
    Crash
};

enum class Arithmetic : quint8 { Add, Subtract, Multiply, Negate };

/// What an event is, and which of its members it uses.
enum class EventKind : quint8 {
    Alloc,     ///< `subject` is a node; `value`, `exp` and `target` are its coef, exp and next from now on.
    Write,     ///< As Alloc.
    Link,      ///< As Alloc.
    Free,      ///< `subject` is a node.
    Move,      ///< `subject` is a variable; `target` is the node, integer or number that it now holds.
    Drop,      ///< `subject` is a variable.
    Compare,   ///< The exponents `value` and `exp`, read from `subject` and `target` (or from no node).
    Fault,     ///< `detail` is the Fault; `subject` and `target` are the node and variable at fault, if any.
    Lose,      ///< Nothing reaches the node `subject` any more.
    Look,      ///< The node `subject` was read.
    Copy,      ///< What was just stored in the node `subject` came from the node `target`.
    Calculate, ///< `detail` is the Arithmetic that made the number `subject` from `target` and `value`.
    Output,    ///< The output is now `target` characters long.
};

/// One thing that happened. It holds the new values; the old ones are in the same subject's previous event.
struct Event {
    EventKind kind = EventKind::Look;
    quint8 detail = 0;
    int subject = nullNode;
    int target = nullNode;
    int value = unsetNumber;
    int exp = unsetExp;
};

/// The contents of a node, or of an array's cell.
struct Fields {
    NumberId coef = unsetNumber;
    int exp = unsetExp;
    NodeId next = unsetNode;

    friend bool operator==(const Fields&, const Fields&) = default;
};

} // namespace polystep
