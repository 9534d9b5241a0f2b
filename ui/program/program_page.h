#pragma once

#include "core/program/program.h"
#include "core/run/run_source.h"
#include "ui/base/dialogs.h"
#include "ui/base/task.h"
#include "ui/theme/theme.h"

#include <QWidget>

class QLabel;
class QListWidget;
class QPlainTextEdit;
class QProgressBar;
class QPushButton;

namespace polystep {

class RunSettings;
class SourceTabs;

/// Edits and runs a user's own program. It opens on the starter program, and runs nothing unless asked to.
class ProgramPage : public QWidget {
    Q_OBJECT

public:
    explicit ProgramPage(QWidget* parent = nullptr);

    void setTheme(const Theme& theme);
    /// Takes the files, the settings and the last run of `other`, which is then to be deleted.
    void takeOver(ProgramPage& other);
    void setOperands(Polynomial a, Polynomial b);
    /// Replaces the program, after asking about unsaved edits.
    void openFiles(const QStringList& paths);
    void chooseFiles();
    void save();
    /// Asks about unsaved edits, if there are any.
    void maybeSave(const Then& then);
    bool isModified() const;
    /// All the files if any has unsaved edits; otherwise none.
    std::vector<SourceFile> unsavedProgram() const;
    /// Takes the files as ones with unsaved edits.
    void restore(const std::vector<SourceFile>& files);

    void run();
    /// Tries the program on many operands, and opens the smallest on which it fails.
    void check();
    void cancel();

signals:
    /// The program has a run with a trace.
    void traced(const polystep::ProgramSource& program);
    void edited();

private:
    QWidget* makeSourceSide();
    QWidget* makeRunSide();
    void askForFiles(const std::function<void(const QStringList&)>& then);
    void addFiles();
    void replaceProgram(const std::vector<SourceFile>& files);
    ProgramJob beginRun();
    void showRun(std::shared_ptr<const ProgramRun> shown);
    void showFailure(const QString& message);
    void showDiagnostics(const ProgramRun& run);
    void showStatus(const QString& text, bool bad = false);

    Task m_task{[this](const QString& message) { showFailure(message); }};
    std::shared_ptr<const ProgramRun> m_lastRun;
    SourceTabs* m_tabs = nullptr;
    RunSettings* m_settings = nullptr;
    QListWidget* m_messages = nullptr;
    QPlainTextEdit* m_output = nullptr;
    QLabel* m_status = nullptr;
    QProgressBar* m_progress = nullptr;
    QPushButton *m_run = nullptr, *m_cancel = nullptr;
    QStringList m_ranPaths;
    std::vector<Diagnostic> m_diagnostics;
};

} // namespace polystep
