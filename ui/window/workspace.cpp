#include "ui/window/workspace.h"

namespace polystep {

Workspace::Workspace(const QString& recoveryFolder, const QString& progressFile)
    : lesson(recoveryFolder), unsavedCode(recoveryFolder + "/code"), progress(progressFile),
      m_keptDrafts(progress.record().drafts) {
    store.send(TakeDrafts{m_keptDrafts});
    m_typingPause.setSingleShot(true);
    m_typingPause.setInterval(400);
    QObject::connect(&store, &StateStore::changed, &m_typingPause, qOverload<>(&QTimer::start));
    QObject::connect(&m_typingPause, &QTimer::timeout, &progress, [this] { keepDrafts(); });
    QObject::connect(&m_renewal, &QTimer::timeout, &lesson, [this] {
        lesson.recovery().renew();
        unsavedCode.renew();
    });
    m_renewal.start(std::chrono::seconds(Recovery::renewalSeconds));
    QObject::connect(&runs, &RunController::arrived, &lesson, [this] {
        if (state().program && state().program->run)
            lesson.keepRun(*state().program);
    });
}

Workspace::~Workspace() {
    keepDrafts();
}

void Workspace::keepDrafts() {
    if (state().drafts == m_keptDrafts)
        return;
    progress.change([this](StudentRecord& record) {
        for (auto draft = state().drafts.begin(); draft != state().drafts.end(); ++draft)
            if (m_keptDrafts.value(draft.key()) != draft.value())
                record.drafts[draft.key()] = draft.value();
    });
    m_keptDrafts = state().drafts;
}

void Workspace::showSlide(int index, bool atEnd) {
    lesson.select(index);
    Slide slide = lesson.lesson().slides[index];
    if (atEnd && slide.mode == modeId(Mode::Watch))
        slide.step = never;
    store.send(ShowSlide{slide, true});
}

} // namespace polystep
