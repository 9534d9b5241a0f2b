#pragma once

#include "core/program/program.h"
#include "ui/theme/theme.h"

#include <QTabWidget>

namespace polystep {

class CodeEditor;

/// The files of one program, a tab each. Whatever would drop an edit asks first.
class SourceTabs : public QTabWidget {
public:
    SourceTabs();

    void setTheme(const Theme& theme);
    std::vector<SourceFile> files() const;
    /// False if the user would rather keep what is open.
    bool replaceFiles(const std::vector<SourceFile>& files);
    /// Leaves out those that are open already.
    void addFiles(const std::vector<SourceFile>& files);

    /// These return false if the user cancels, or a write fails.
    bool saveAll();
    bool maybeSave();

    /// `paths` are those of the files that the diagnostics count in.
    void markProblems(const std::vector<Diagnostic>& diagnostics, const QStringList& paths);
    void goTo(const QString& path, int line, int column);

private:
    CodeEditor* editor(int index) const;
    bool save(int index);
    bool maybeSave(int index);
    void nameTabs();

    Theme m_theme = Theme::light();
};

} // namespace polystep
