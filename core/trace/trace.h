#pragma once

#include "core/base/role.h"
#include "core/trace/event_index.h"
#include "core/trace/layout_hints.h"
#include "core/trace/listing.h"
#include "core/trace/log.h"

#include <array>
#include <deque>
#include <memory>
#include <optional>

namespace polystep {

enum class NodeKind : quint8 { Term, Header, Cell };

/// What holds for a node all its life, and the steps at which its one-time changes happen.
struct NodeInfo {
    Role role = Role::Result;
    NodeKind kind = NodeKind::Term;
    int born = 0;
    int freed = never;
    int lost = never;
    int consumed = never;
    int lastPlacement = -1;
};

enum class VariableKind : quint8 {
    Root,    ///< A pointer that names a list, and stands beside it.
    Pointer, ///< A pointer that is drawn as a tag on its node.
    Index,   ///< An integer that is drawn as a tag on a cell of `array`.
    Integer,
    Number,
};

/// A variable of the traced code.
struct Variable {
    QString name;
    VariableKind kind = VariableKind::Pointer;
    Role role = Role::Scratch;
    int lane = 0;        ///< Where a pointer is shown while it is NULL.
    bool trails = false; ///< It follows another pointer, so NULL means "before the first node".
    QString list;        ///< The name of the list or array that it walks, for captions.
    int array = -1;
    int frame = 0;
    int instance = 1; ///< Tells apart variables of one name that are alive together.
    int lastPlacement = -1;

    bool isPointer() const { return kind == VariableKind::Root || kind == VariableKind::Pointer; }
};

/// One call of a function. Frame 0 is the outermost, whose variables are always shown in full.
struct Frame {
    QString function;
    int parent = -1;
    std::vector<VariableId> variables;
};

/// An array. Its cells are the nodes from `first` on.
struct ArrayInfo {
    QString name;
    Role role = Role::Result;
    int lane = 0;
    NodeId first = 0;
    int length = 0;
    bool dense = false; ///< Cells hold a coefficient only: the index is the exponent.
    /// The first index of each box that is drawn, where runs of cells are folded. Empty for a box a cell.
    std::vector<int> boxes;
};

/// A value in a caption, kept raw until it is shown. A Phrase is one of the trace's `phrases`. So is a
/// Sentence, which continues the caption and takes the arguments that follow it.
struct CaptionArg {
    enum class Kind : quint8 { Integer, Number, Operand, Term, Power, Name, List, String, Phrase, Sentence };
    Kind kind = Kind::Integer;
    int first = 0;
    int second = 0;
};

/// One executed line. Its events and arguments start where those of the step before end.
struct Step {
    const char* text = nullptr; ///< Templates for StepText::of, which share the arguments.
    const char* note = nullptr; ///< A few signs shown inside the diagram, or null.
    int eventEnd = 0;
    int argEnd = 0;
    int line = 0;
    int frame = 0;
};

/// What follows when the first of two compared exponents comes earlier in the order, equals the second, or
/// comes later. Templates for StepText::of; cases that lead to the same thing have the same text.
using ComparisonCases = std::array<const char*, 3>;

/// A stretch of steps with one purpose.
struct Phase {
    const char* name = nullptr;
    int first = 0;
    ComparisonCases cases = {};
    /// The result is in pieces, whose terms together are those it had when the phase began.
    bool scattered = false;
};

/// Where the result is, and what else the run returns.
struct Outcome {
    VariableId pointer = noVariable;
    bool header = false;
    int array = -1;
    VariableId count = noVariable; ///< How many records of `array` are in use.
    bool changes = true;           ///< False if the list is only read, so that there is no "result so far".
    bool prints = false;
    std::optional<Coef> x, value;
    std::optional<bool> found;
    std::optional<Term> term;
    /// For a program that hands its result from variable to variable: from which step on it begins at which
    /// node,
    std::vector<std::pair<int, NodeId>> heads;
    int settled = never; ///< and the step after which changes, such as freeing it, no longer count.
};

/// A fault, and the step that raised it.
struct FaultAt {
    Fault fault = Fault::Crash;
    int step = 0;
};

/// A finished run. It never changes, so every view and every thread may read it. Step 0 builds the operands.
struct Trace {
    Listing listing;
    Order order = Order::Descending;
    QString variable = QStringLiteral("x");

    Log<Step> steps;
    Log<Event> events;
    Log<CaptionArg> args;
    std::deque<Coef> numbers;
    QStringList strings;
    std::vector<const char*> phrases; ///< Templates for StepText::of.
    QString output;

    std::vector<NodeInfo> nodes;
    std::vector<Variable> variables;
    std::vector<Frame> frames;
    std::vector<ArrayInfo> arrays;
    LayoutHints layoutHints;

    std::vector<Phase> phases;
    std::vector<FaultAt> faults;
    /// Sorted steps: those that start a round, that end one, and one entry for each counted event.
    std::vector<int> rounds, roundEnds, comparisons, allocations, frees;

    Outcome outcome;
    /// The right result, for code that may be wrong.
    std::optional<Polynomial> expected;

    /// Events by the node that they change, the variable that they change, and the node that they point at.
    EventIndex byNode, byVariable, byTarget;
    std::vector<int> outputEvents;

    int lastStep() const { return int(steps.size()) - 1; }
    std::span<const Event> eventsOf(int step) const;
    std::span<const CaptionArg> argsOf(int step) const;
    int phaseAt(int step) const;
    /// The nearest step after, or before, this one at which a round or a phase has just ended.
    int roundAfter(int step) const;
    int roundBefore(int step) const;
    /// The array that a cell belongs to.
    const ArrayInfo& arrayOf(NodeId cell) const;
    /// The fault that ended the run early, if one did.
    std::optional<Fault> fatalFault() const;
};

using TracePtr = std::shared_ptr<const Trace>;

/// "null-dereference" and so on, as the command line writes them.
const char* faultId(Fault fault);

} // namespace polystep
