#include "ui/lesson/lesson_files.h"

#include "core/base/text.h"
#include "core/lesson/lecture.h"
#include "ui/base/widgets.h"

#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace polystep {
namespace {

QStringList recentLessons() {
    return QSettings().value("recentLessons").toStringList();
}

void rememberLesson(const QString& path) {
    QStringList recent = QStringList(path) + recentLessons();
    recent.removeDuplicates();
    QSettings().setValue("recentLessons", recent.mid(0, 8));
}

} // namespace

LessonFiles::LessonFiles(LessonDocument& document, QWidget* window)
    : QObject(window), m_document(document), m_window(window) {
    connect(&document, &LessonDocument::unprotected, this, [window](const QString& why) {
        showProblem(window,
                    Text::tr("Unsaved work cannot be kept against a crash, so save often. %1").arg(why));
    });
}

void LessonFiles::take(Lesson lesson, const QString& path, bool modified) {
    m_document.reset(std::move(lesson), path, modified);
    if (!path.isEmpty())
        rememberLesson(path);
    emit opened();
}

void LessonFiles::startNew() {
    if (maybeSave())
        take({}, {});
}

void LessonFiles::chooseAndOpen() {
    const QString path =
        QFileDialog::getOpenFileName(m_window, Text::tr("Open a lesson"), recentLessons().value(0),
                                     Text::tr("Lessons (*.polystep);;All files (*)"));
    if (!path.isEmpty())
        open(path);
}

void LessonFiles::open(const QString& path) {
    try {
        // Once to see that it opens before asking, and again because the answer may have saved over it.
        loadLesson(path);
        if (maybeSave())
            take(loadLesson(path), QFileInfo(path).absoluteFilePath());
    } catch (const UserError& error) {
        showProblem(m_window, error.message());
    }
}

void LessonFiles::openLecture() {
    if (maybeSave())
        take(readyLecture(), {});
}

bool LessonFiles::save() {
    return m_document.path().isEmpty() ? saveAs() : saveTo(m_document.path());
}

bool LessonFiles::saveAs() {
    const QString path = askSavePath(m_window, Text::tr("Save the lesson"), Text::tr("Lessons"), "polystep",
                                     m_document.path());
    return !path.isEmpty() && saveTo(path);
}

bool LessonFiles::saveTo(const QString& path) {
    try {
        m_document.saveAs(path);
        rememberLesson(path);
        return true;
    } catch (const UserError& error) {
        showProblem(m_window, error.message());
        return false;
    }
}

bool LessonFiles::maybeSave() {
    if (!m_document.isModified())
        return true;
    QMessageBox box(QMessageBox::Question, "PolyStep", {},
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, m_window);
    box.setTextFormat(Qt::PlainText);
    box.setText(Text::tr("Save the changes to %1?").arg(m_document.displayName()));
    const int answer = box.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void LessonFiles::offerRecovery() {
    for (const UnsavedLesson& unsaved : m_document.recovery().abandoned()) {
        QMessageBox box(QMessageBox::Question, "PolyStep", {}, QMessageBox::Discard, m_window);
        box.setTextFormat(Qt::PlainText);
        box.setText(Text::tr("PolyStep ended with unsaved changes to %1. Restore them?")
                        .arg(unsaved.path.isEmpty() ? Text::tr("Untitled lesson")
                                                    : QFileInfo(unsaved.path).fileName()));
        QPushButton* restore = box.addButton(Text::tr("Restore"), QMessageBox::AcceptRole);
        box.setEscapeButton(box.addButton(Text::tr("Ask again later"), QMessageBox::RejectRole));
        box.setDefaultButton(restore);
        box.exec();
        if (box.clickedButton() == box.button(QMessageBox::Discard))
            m_document.recovery().forget(unsaved.id);
        else if (box.clickedButton() == restore && m_document.recovery().take(unsaved.id))
            return take(unsaved.lesson, unsaved.path, true);
    }
}

void LessonFiles::fillRecentMenu(QMenu& menu) {
    menu.clear();
    for (const QString& path : recentLessons())
        menu.addAction(QDir::toNativeSeparators(path).replace('&', "&&"), this,
                       [this, path] { open(QString(path)); });
    if (menu.isEmpty())
        menu.addAction(Text::tr("None yet"))->setEnabled(false);
}

} // namespace polystep
