#include "ui/lesson/lesson_files.h"

#include "core/base/text.h"
#include "core/lesson/lecture.h"
#include "ui/base/user_files.h"

#include <QDir>
#include <QMenu>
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
        showProblem(
            window,
            LessonText::tr("Unsaved work cannot be kept against a crash, so save often. %1").arg(why));
    });
}

void LessonFiles::take(Lesson lesson, const QString& path, bool modified) {
    m_document.reset(std::move(lesson), path, modified);
    if (!path.isEmpty())
        rememberLesson(path);
    emit opened();
}

void LessonFiles::startNew() {
    openLesson({});
}

void LessonFiles::chooseAndOpen() {
    askToOpen(m_window, LessonText::tr("Open a lesson"),
              {{LessonText::tr("Lessons"), {"polystep"}}, {LessonText::tr("All files"), {}}},
              recentLessons().value(0), HowMany::One,
              [this](const QStringList& paths) { open(paths.value(0)); });
}

void LessonFiles::open(const QString& path) {
    showingProblems(m_window, [&] {
        // Once to see that it opens before asking, and again because the answer may have saved over it.
        loadLesson(path);
        maybeSave([this, path] { take(loadLesson(path), QFileInfo(path).absoluteFilePath()); });
    });
}

void LessonFiles::openLesson(const Lesson& lesson) {
    maybeSave([this, lesson] { take(lesson, {}); });
}

void LessonFiles::openLecture() {
    openLesson(readyLecture());
}

void LessonFiles::save(const Then& then) {
    if (m_document.path().isEmpty())
        saveAs(then);
    else
        showingProblems(m_window, [&] { saveTo(m_document.path(), then); });
}

void LessonFiles::saveAs(const Then& then) {
    askToSave(m_window, LessonText::tr("Save the lesson"), {{LessonText::tr("Lessons"), {"polystep"}}},
              m_document.path(), [this, then](const QString& path) { saveTo(path, then); });
}

void LessonFiles::saveTo(const QString& path, const Then& then) {
    m_document.saveAs(path);
    rememberLesson(path);
    if (then)
        then();
}

void LessonFiles::maybeSave(const Then& then) {
    if (m_document.isModified())
        askToKeepChanges(
            m_window, m_document.displayName(), [this](const Then& saved) { save(saved); }, then);
    else
        then();
}

void LessonFiles::offerRecovery() {
    offerBack(m_document.recovery().abandoned());
}

void LessonFiles::offerBack(std::vector<UnsavedLesson> lessons) {
    if (lessons.empty())
        return;
    const UnsavedLesson unsaved = lessons.front();
    lessons.erase(lessons.begin());
    const QString name =
        unsaved.path.isEmpty() ? LessonText::tr("Untitled lesson") : QFileInfo(unsaved.path).fileName();
    QMessageBox* box =
        makeMessageBox(m_window, QMessageBox::Question,
                       LessonText::tr("PolyStep ended with unsaved changes to %1. Restore them?").arg(name),
                       QMessageBox::Discard);
    QPushButton* restore = box->addButton(LessonText::tr("Restore"), QMessageBox::AcceptRole);
    box->setEscapeButton(box->addButton(LessonText::tr("Ask again later"), QMessageBox::RejectRole));
    box->setDefaultButton(restore);
    connect(box, &QDialog::finished, this, [this, box, restore, unsaved, lessons] {
        if (box->clickedButton() == restore && m_document.recovery().take(unsaved.id))
            return take(unsaved.lesson, unsaved.path, true);
        if (box->clickedButton() == box->button(QMessageBox::Discard))
            m_document.recovery().forget(unsaved.id);
        offerBack(lessons);
    });
    openDialog(box);
}

void LessonFiles::fillRecentMenu(QMenu& menu) {
    menu.clear();
    for (const QString& path : recentLessons())
        menu.addAction(QDir::toNativeSeparators(path).replace('&', "&&"), this,
                       [this, path] { open(QString(path)); });
    if (menu.isEmpty())
        menu.addAction(LessonText::tr("None yet"))->setEnabled(false);
}

} // namespace polystep
