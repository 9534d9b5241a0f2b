#include "ui/program/source_tabs.h"

#include "core/base/text.h"
#include "ui/base/widgets.h"
#include "ui/program/code_editor.h"

#include <QFileDialog>
#include <QMessageBox>

namespace polystep {

SourceTabs::SourceTabs() {
    setDocumentMode(true);
    setAccessibleName(Text::tr("Files of the program"));
    connect(this, &QTabWidget::tabCloseRequested, this, [this](int index) {
        if (maybeSave(index))
            delete widget(index);
        nameTabs();
    });
}

CodeEditor* SourceTabs::editor(int index) const {
    return static_cast<CodeEditor*>(widget(index));
}

void SourceTabs::setTheme(const Theme& theme) {
    m_theme = theme;
    setStyleSheet(QString("QTabBar { qproperty-drawBase: 0; }"
                          "QTabBar::tab { background: transparent; color: %1; padding: 6px 12px;"
                          "  border-bottom: 2px solid transparent; }"
                          "QTabBar::tab:selected { color: %2; border-bottom-color: %2; }"
                          "QTabBar::tab:focus { background: %3; }")
                      .arg(theme.muted.name(), theme.text.name(), theme.border.name()));
    for (int i = 0; i < count(); ++i)
        editor(i)->setTheme(theme);
}

std::vector<SourceFile> SourceTabs::files() const {
    std::vector<SourceFile> all(count());
    for (int i = 0; i < count(); ++i)
        all[i] = editor(i)->file();
    return all;
}

bool SourceTabs::replaceFiles(const std::vector<SourceFile>& files) {
    if (!maybeSave())
        return false;
    while (count() > 0)
        delete widget(0);
    addFiles(files);
    return true;
}

void SourceTabs::addFiles(const std::vector<SourceFile>& added) {
    for (const SourceFile& file : added) {
        if (std::ranges::count(files(), file.path, &SourceFile::path) > 0)
            continue;
        auto* made = new CodeEditor(file);
        addTab(made, {});
        made->setTheme(m_theme);
        connect(made, &QPlainTextEdit::modificationChanged, this, &SourceTabs::nameTabs);
    }
    nameTabs();
}

void SourceTabs::nameTabs() {
    setTabsClosable(count() > 1);
    QStringList names = relativeNames(files());
    for (int i = 0; i < count(); ++i)
        setTabText(i, names[i].replace('&', "&&") + (editor(i)->document()->isModified() ? " *" : ""));
}

bool SourceTabs::save(int index) {
    QString path = editor(index)->file().path;
    if (!editor(index)->hasPath())
        path = QFileDialog::getSaveFileName(this, Text::tr("Save the source file"), path);
    if (path.isEmpty())
        return false;
    try {
        editor(index)->saveAs(path);
    } catch (const UserError& error) {
        showProblem(this, error.message());
        return false;
    }
    nameTabs();
    return true;
}

bool SourceTabs::saveAll() {
    for (int i = 0; i < count(); ++i)
        if ((editor(i)->document()->isModified() || !editor(i)->hasPath()) && !save(i))
            return false;
    return true;
}

bool SourceTabs::maybeSave(int index) {
    if (!editor(index)->document()->isModified())
        return true;
    setCurrentIndex(index);
    QMessageBox box(QMessageBox::Question, "PolyStep", {},
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, this);
    box.setTextFormat(Qt::PlainText);
    box.setText(Text::tr("Save the changes to %1?").arg(QFileInfo(editor(index)->file().path).fileName()));
    const int answer = box.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(index));
}

bool SourceTabs::maybeSave() {
    for (int i = 0; i < count(); ++i)
        if (!maybeSave(i))
            return false;
    return true;
}

void SourceTabs::markProblems(const std::vector<Diagnostic>& diagnostics, const QStringList& paths) {
    for (int i = 0; i < count(); ++i) {
        std::vector<Diagnostic> own = diagnostics;
        std::erase_if(own, [path = editor(i)->file().path, &paths](const Diagnostic& each) {
            return paths.value(each.file) != path;
        });
        editor(i)->markProblems(own);
    }
}

void SourceTabs::goTo(const QString& path, int line, int column) {
    for (int i = 0; i < count(); ++i)
        if (editor(i)->file().path == path) {
            setCurrentIndex(i);
            editor(i)->goTo(line, column);
            editor(i)->setFocus();
        }
}

} // namespace polystep
