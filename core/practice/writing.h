#pragma once

#include "core/methods/method.h"
#include "core/practice/score.h"

#include <QStringList>

namespace polystep {

/// How much of a function the student is given.
enum class WriteLevel { Order, Blanks, Body };

/// As a lesson writes them, in the order of the enumeration.
QStringList writeLevelIds();
QString writeLevelTitle(WriteLevel level);

/// What stands for a blank in a text.
constexpr auto blankMark = "____";

/// The method's function with shuffled lines taken out, with blanks, or with no body.
QString startingText(const Method& method, Order order, WriteLevel level);
/// The same function, whole.
QString solvedText(const Method& method, Order order);

/// A stretch of a function whose lines are to be put in order.
class LinePuzzle {
public:
    LinePuzzle(const Method& method, Order order);

    /// The fixed lines before and after the stretch.
    const QStringList& head() const { return m_head; }
    const QStringList& tail() const { return m_tail; }
    /// The function with these lines in the stretch, indented by their braces.
    QString textWith(const QStringList& chosen) const;
    QStringList chosenIn(const QString& text) const;
    /// The shuffled lines that are not chosen. A few of all the lines are tempting, and wrong.
    QStringList unused(const QStringList& chosen) const;

private:
    QStringList m_head, m_tail, m_offered;
    int m_indent = 0;
};

/// A student's tries at writing one function.
struct Writing {
    const Method* method;
    Order order;
    WriteLevel level;
    int failures = 0;
    bool passed = false;
    bool shown = false; ///< They have looked at the solution.

    Score score() const { return {1, passed && failures == 0 && !shown ? 1 : 0, shown ? 1 : 0, {}}; }
};

} // namespace polystep
