#include "ui/window/workspace.h"

namespace polystep {

Workspace::Workspace(const QString& recoveryFolder) : lesson(recoveryFolder) {
    QObject::connect(&runs, &RunController::arrived, &lesson, [this] {
        if (state().program && state().program->run)
            lesson.keepRun(*state().program);
    });
}

void Workspace::showSlide(int index, bool atEnd) {
    lesson.select(index);
    Slide slide = lesson.lesson().slides[index];
    if (atEnd && slide.mode == modeId(Mode::Watch))
        slide.step = never;
    store.send(ShowSlide{slide, true});
}

} // namespace polystep
