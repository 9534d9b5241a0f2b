#pragma once

#include "core/algebra/printing.h"
#include "ui/base/task.h"
#include "ui/operands/mode.h"
#include "ui/practice/hunt_mode.h"
#include "ui/window/runner.h"

#include <QTimer>

class QMenu;
class QStackedWidget;

namespace polystep {

class CompareView;
class Notice;
class OperandBar;
class RunView;

/// The operand bar over the views of its run. It re-runs on every change, and keeps the last good run
/// meanwhile.
class Workbench : public QWidget {
    Q_OBJECT

public:
    Workbench();
    ~Workbench() override;

    void setThemes(const Theme& theme, const Theme& paneTheme);
    void setLinedUp(bool linedUp);

    /// `remark` stands in for the caption of the first step.
    void showSlide(const Slide& slide, const QString& remark = {});
    void showExample(const Method& method, const Example& example);
    /// Shows a run of the user's own program in place of the bar's, until the bar next runs.
    void showOwnRun(const ProgramRun& run);
    bool showsOwnRun() const { return m_ownRun; }
    void setBarVisible(bool visible);
    /// What is on screen, with no note.
    Slide slide() const;

    void startProblem(int number);
    /// New problems of each size, and by number.
    QMenu* problemMenu() const { return m_problemMenu; }
    /// False while a practice mode keeps the result from the student, or the run on screen is an old one.
    bool resultIsKnown() const;
    /// Copies the result, or says why it cannot.
    void copyResult(Notation notation);
    /// The result of the run on screen, as text that reads back.
    QString resultText(Notation notation) const;
    void useResultAsA();

    bool isBusy() const { return m_task.isRunning(); }
    /// The last job that could be read.
    const Job& job() const { return m_job; }
    OperandBar& bar() const { return *m_bar; }
    RunView& runView() const { return *m_runView; }
    Notice& notice() const { return *m_notice; }
    CompareView& compareView();
    /// Null in Watch.
    PracticeMode* practice() const { return m_practice; }

signals:
    /// The method, mode, order or format may have changed.
    void setupChanged();
    void editorWanted();

private:
    /// Where a run opens.
    struct Opening {
        int step = 0;
        std::optional<Viewport> chartRange = {};
        QString remark = {};
        int problem = 0;
    };

    void run(const Opening& opening);
    void take(Attempt& attempt, const Opening& opening);
    bool requireResult();
    void endPractice();
    void beginPractice(int problem);
    void makeProblemMenu();

    Theme m_paneTheme = Theme::light();
    bool m_linedUp = true;
    bool m_stale = false; ///< The run on screen is not that of the bar.
    Job m_job = jobOf(methods().front(), methods().front().examples.front());
    HuntTally m_tally;
    OperandBar* m_bar;
    bool m_ownRun = false, m_barVisible = true;
    QWidget* m_ownBar;
    QLabel* m_ownSummary;
    QStackedWidget* m_pages;
    RunView* m_runView;
    CompareView* m_compare = nullptr;
    PracticeMode* m_practice = nullptr;
    Notice* m_notice;
    QMenu* m_problemMenu;
    QTimer m_progress;
    Task m_task;
};

} // namespace polystep
