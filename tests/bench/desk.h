#pragma once

#include "ui/lesson/lesson_document.h"
#include "ui/watch/run_view.h"
#include "ui/window/main_window.h"
#include "ui/window/workbench.h"

#include <QTemporaryDir>

namespace polystep::bench {

/// The real window at 1920x1080, with default settings and files of its own.
class Desk : public QObject {
public:
    Desk();

    MainWindow& window() { return *m_window; }
    LessonDocument& lesson() { return m_lesson; }
    Workbench& workbench() { return m_window->workbench(); }
    RunView& view() { return workbench().runView(); }
    Playback& playback() { return view().playback(); }

    /// Shows the slide, and waits until its run and its curves are on screen.
    void show(const Slide& slide);
    void settle();
    /// Lays out and paints whatever is waiting for that.
    static void draw();
    /// Runs the event loop for this long.
    static void idle(int ms);
    /// How often the diagram has been painted.
    int frames() const { return m_frames; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    int m_frames = 0;
    QTemporaryDir m_home;
    LessonDocument m_lesson{m_home.filePath("unsaved")};
    std::unique_ptr<MainWindow> m_window;
};

} // namespace polystep::bench
