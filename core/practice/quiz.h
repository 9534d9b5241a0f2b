#pragma once

#include "core/practice/question.h"

namespace polystep {

/// A student's way through the questions of one run.
class Quiz {
public:
    /// Questions before `firstStep` are left out.
    explicit Quiz(TracePtr trace, int firstStep = 0);

    /// Null once all are answered or skipped.
    const Question* question() const { return m_question ? &*m_question : nullptr; }
    /// The last step that may be shown.
    int gate() const { return m_question ? m_question->cue.step - 1 : never; }
    const Score& score() const { return m_score; }

    /// A right answer leads to the next question. `type` throws Refusal for a text that is no number.
    Verdict choose(size_t choice);
    Verdict type(const QString& text, const QString& exp);
    /// Gives up the open question, or all those whose answer this step shows.
    void skip();
    void skipTo(int step);

private:
    Verdict settle(const Verdict& verdict);
    void open(size_t index);

    TracePtr m_trace;
    std::vector<Cue> m_cues;
    size_t m_index = 0;
    std::optional<Question> m_question;
    bool m_missed = false;
    Score m_score;
};

} // namespace polystep
