#include "ui/export/sections.h"

#include "core/base/text.h"
#include "core/practice/quiz.h"
#include "ui/watch/run_attempt.h"

namespace polystep {
namespace {

void askFirstQuestion(ExportSection& section) {
    const Quiz quiz(section.shownRun.geometry->sharedTrace(), section.steps.front());
    const std::optional<Question> question = quiz.question();
    if (!question)
        return;
    section.steps = {quiz.gate()};
    QStringList words = {question->prompt};
    for (const Choice& choice : question->choices)
        words += QString("(%1) %2").arg(QString::number(words.size()), choice.text);
    section.caption = words.join("   ");
}

ExportSection sectionOf(const Slide& slide, bool rounds, Progress* progress) {
    const RunSource source = sourceOf(slide);
    const Mode mode = modeFromId(slide.mode);
    const RunAttempt attempt = attemptRun(source, arrangementFor(mode, true), progress);
    for (const std::optional<InputError>& error : attempt.errors)
        if (error)
            throw Refusal(error->message());
    if (!attempt.refusal.isEmpty())
        throw Refusal(attempt.refusal);

    const Trace& trace = attempt.shownRun.trace();
    const int first = std::min(slide.step, trace.lastStep());
    ExportSection section = {
        attempt.shownRun, stepsBetween(trace, first, mode == Mode::Watch ? trace.lastStep() : first, rounds),
        slide.title.isEmpty() ? titleIn(mode, source) : slide.title, slide.note, slide.chartRange};
    if (mode == Mode::Predict || mode == Mode::Drive)
        section.shownRun.answer = nullptr;
    if (mode == Mode::Predict)
        askFirstQuestion(section);
    if (mode == Mode::Compare)
        section.compared = attempt.job;
    return section;
}

} // namespace

std::vector<int> stepsBetween(const Trace& trace, int first, int last, bool rounds) {
    std::vector<int> steps = {first};
    while (steps.back() < last)
        steps.push_back(rounds ? std::min(last, trace.roundAfter(steps.back())) : steps.back() + 1);
    return steps;
}

std::vector<ExportSection> sectionsOf(const Lesson& lesson, bool rounds, Progress* progress) {
    if (lesson.slides.empty())
        throw Refusal(ExportText::tr("The lesson has no slides."));
    std::vector<ExportSection> sections;
    for (const Slide& slide : lesson.slides) {
        try {
            sections.push_back(sectionOf(slide, rounds, progress));
        } catch (const Refusal& refusal) {
            throw Refusal(
                ExportText::tr("Slide %1: %2").arg(QString::number(sections.size() + 1), refusal.message()));
        }
        sections.back().deckTitle = lesson.title;
        checkPages(sections);
    }
    return sections;
}

void checkPages(const std::vector<ExportSection>& sections) {
    constexpr int mostPages = 2000;
    int pages = 0;
    for (const ExportSection& section : sections)
        pages += int(section.steps.size());
    if (pages > mostPages)
        throw Refusal(ExportText::tr("That is %n pages or more, and the limit is 2,000. Export a page for "
                                     "each round (--rounds), or a range of steps (--steps FROM:TO).",
                                     nullptr, pages));
}

} // namespace polystep
