#pragma once

#include "core/practice/score.h"
#include "core/trace/state.h"

namespace polystep {

/// Something that can be asked just before a step. It is only a mark in the trace until it is posed.
struct QuestionPoint {
    enum class Kind : quint8 { Case, Term, Value, Memory, Pointer, Output };

    Kind kind = Kind::Case;
    int step = 0;    ///< The step that would give the answer away.
    int decided = 0; ///< The step of the comparison that it follows from, or 0.
};

/// The real decisions of a run, in order, found from its events alone.
std::vector<QuestionPoint> findQuestionPoints(const Trace& trace);

/// One of the answers to choose from. Clicking one of its nodes, or its variable's tag, chooses it too.
struct Choice {
    QString text;
    Verdict verdict;
    std::vector<NodeId> nodes = {};
    VariableId variable = noVariable;
};

/// A question point put into words. With no choices, the answer is typed.
struct Question {
    QuestionPoint point;
    QString prompt;
    std::vector<Choice> choices = {};
    QString answer = {}; ///< The right one, as it would be typed: for a term, its coefficient.
    int answerExp = 0;
};

Question pose(const Trace& trace, const QuestionPoint& point);

/// Judges a typed answer; `exp` is for a term only. Throws Refusal for a text that is no number.
Verdict judgeTyped(const Trace& trace, const Question& question, const QString& text, const QString& exp);

} // namespace polystep
