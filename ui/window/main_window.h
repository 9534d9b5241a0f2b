#pragma once

#include "core/lesson/lesson.h"
#include "ui/window/preferences.h"

#include <QMainWindow>

class QActionGroup;
class QStackedWidget;

namespace polystep {

class LessonDocument;
class LessonFiles;
class LessonPanel;
class PlotView;
class Presenter;
class ProgramPage;
class Workbench;

/// Wires the parts together. It opens on the first example.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    enum class Page { Steps, Compare, Plot, Code };

    explicit MainWindow(LessonDocument& lesson);

    void showPage(Page page);
    void showLessonSlide(int slide, bool atEnd = false);
    void setPresenting(bool presenting);
    /// Shows what `other` shows.
    void takeOver(const MainWindow& other);

    /// Changes the preferences, and shows and saves the change.
    void prefer(const std::function<void(Preferences&)>& change);
    const Preferences& preferences() const { return m_preferences; }

    Workbench& workbench() const { return *m_workbench; }
    LessonFiles& lessonFiles() const { return *m_files; }
    LessonPanel& lessonPanel() const { return *m_panel; }
    Presenter& presenter() const { return *m_presenter; }
    PlotView& plotView();
    ProgramPage& programPage();
    /// Asks about unsaved edits to the user's own program. False if they cancel.
    bool maybeSaveProgram();

signals:
    /// The window's texts are made once, so another language takes another window.
    void languageChosen();

protected:
    bool focusNextPrevChild(bool forward) override;
    void closeEvent(QCloseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    // main_window.cpp
    void connectLesson();
    void showPreferences();
    void showThemes(bool force);
    void showPanes();
    void showPageState();
    void remember();

    // menus.cpp
    void makeMenus();
    void makeFileMenu();
    void makeEditMenu();
    void makeViewMenu();
    void makeLessonMenu();
    void makeExamplesMenu();
    void makePageTabs();

    LessonDocument& m_lesson;
    Preferences m_preferences = Preferences::load();
    qreal m_paneScale = 0;
    Qt::WindowStates m_stateBefore;
    QStackedWidget* m_pages;
    Workbench* m_workbench;
    PlotView* m_plot = nullptr;
    ProgramPage* m_program = nullptr;
    LessonFiles* m_files;
    LessonPanel* m_panel;
    Presenter* m_presenter;
    QActionGroup* m_pageActions;
    QAction *m_present = nullptr, *m_showPanel = nullptr;
    QList<QAction*> m_runActions; ///< Those that need a run on screen.
};

} // namespace polystep
