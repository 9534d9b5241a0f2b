#pragma once

#include "core/program/program.h"
#include "ui/theme/theme.h"

#include <QWidget>

class QLabel;
class QListWidget;
class QPlainTextEdit;
class QPushButton;

namespace polystep {

class RunSettings;
class SourceTabs;
class Task;

/// Edits and runs a user's own program. It opens on the starter program, and runs nothing unless asked to.
class ProgramPage : public QWidget {
    Q_OBJECT

public:
    explicit ProgramPage(QWidget* parent = nullptr);

    void setTheme(const Theme& theme);
    void setOperands(Polynomial a, Polynomial b);
    /// Replaces the program, after asking about unsaved edits.
    void openFiles(const QStringList& paths);
    void chooseFiles();
    /// These return false if the user cancels, or a write fails.
    bool save();
    bool maybeSave();
    void run();
    void cancel();

signals:
    /// The run has a trace.
    void traced(const polystep::ProgramRun& run);

private:
    QWidget* makeSourceSide();
    QWidget* makeRunSide();
    QStringList askForFiles();
    void addFiles();
    void replaceProgram(const std::vector<SourceFile>& files);
    void showRun(const ProgramRun& run);
    void showDiagnostics(const ProgramRun& run);
    void showStatus(const QString& text, bool bad = false);

    Task* m_task;
    SourceTabs* m_tabs = nullptr;
    RunSettings* m_settings = nullptr;
    QListWidget* m_messages = nullptr;
    QPlainTextEdit* m_output = nullptr;
    QLabel* m_status = nullptr;
    QPushButton *m_run = nullptr, *m_cancel = nullptr;
    QStringList m_ranPaths;
    std::vector<Diagnostic> m_diagnostics;
};

} // namespace polystep
