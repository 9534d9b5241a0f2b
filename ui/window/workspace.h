#pragma once

#include "ui/lesson/lesson_document.h"
#include "ui/playback/playback.h"
#include "ui/window/run_controller.h"

namespace polystep {

/// What a window works on. It has no widget, and outlives those that draw it.
struct Workspace {
    StateStore store;
    Playback playback{store};
    RunController runs{store};
    LessonDocument lesson;

    explicit Workspace(const QString& recoveryFolder);

    const WindowState& state() const { return store.state(); }
    /// Selects a slide of the lesson, and shows it; with `atEnd`, on its last step.
    void showSlide(int index, bool atEnd = false);
};

} // namespace polystep
