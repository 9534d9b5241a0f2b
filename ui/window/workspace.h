#pragma once

#include "ui/lesson/lesson_document.h"
#include "ui/playback/playback.h"
#include "ui/practice/kept_record.h"
#include "ui/window/run_controller.h"

#include <QTimer>

namespace polystep {

/// What a window works on. It has no widget, and outlives those that draw it.
struct Workspace {
    StateStore store;
    Playback playback{store};
    RunController runs{store};
    LessonDocument lesson;
    Recovery unsavedCode;
    KeptRecord progress;

    explicit Workspace(const QString& recoveryFolder, const QString& progressFile = {});
    ~Workspace();
    Q_DISABLE_COPY_MOVE(Workspace)

    const WindowState& state() const { return store.state(); }
    /// Selects a slide of the lesson, and shows it; with `atEnd`, on its last step.
    void showSlide(int index, bool atEnd = false);
    /// Puts the texts of Write into the record, which otherwise waits for a pause in the typing.
    void keepDrafts();

private:
    QMap<QString, QString> m_keptDrafts;
    QTimer m_typingPause, m_renewal;
};

} // namespace polystep
