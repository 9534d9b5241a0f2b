#include "core/practice/quiz.h"

namespace polystep {

Quiz::Quiz(TracePtr trace, int firstStep) : m_trace(std::move(trace)), m_cues(findCues(*m_trace)) {
    std::erase_if(m_cues, [firstStep](const Cue& cue) { return cue.step <= firstStep; });
    open(0);
}

void Quiz::open(size_t index) {
    m_score.asked += int(index - m_index);
    m_index = index;
    m_missed = false;
    m_question = index < m_cues.size() ? std::optional(pose(*m_trace, m_cues[index])) : std::nullopt;
}

Verdict Quiz::settle(const Verdict& verdict) {
    Verdict settled = verdict; // It may live in the question that is about to go.
    if (settled.mistake) {
        ++m_score.mistakes[*settled.mistake];
        m_missed = true;
    } else {
        m_score.earned += m_missed ? 0 : 1;
        open(m_index + 1);
    }
    return settled;
}

Verdict Quiz::choose(size_t choice) {
    return settle(m_question->choices[choice].verdict);
}

Verdict Quiz::type(const QString& text, const QString& exp) {
    return settle(judgeTyped(*m_trace, *m_question, text, exp));
}

void Quiz::skip() {
    ++m_score.skipped;
    open(m_index + 1);
}

void Quiz::skipTo(int step) {
    const auto next = size_t(std::ranges::upper_bound(m_cues, step, {}, &Cue::step) - m_cues.begin());
    if (next > m_index) {
        m_score.skipped += int(next - m_index);
        open(next);
    }
}

} // namespace polystep
