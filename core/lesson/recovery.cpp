#include "core/lesson/recovery.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/input/text_file.h"

#include <QDateTime>
#include <QDir>
#include <QLockFile>
#include <QSysInfo>
#include <QUuid>

namespace polystep {

Recovery::Recovery(QString folder)
    : m_folder(std::move(folder)), m_id(QUuid::createUuid().toString(QUuid::Id128)) {}

Recovery::~Recovery() {
    if (std::uncaught_exceptions() == 0)
        discard();
}

// A copy is one line with the percent-encoded path, and then the lesson file.
void Recovery::keep(const Lesson& lesson, const QString& path) {
    if (!m_lock && QDir().mkpath(m_folder))
        m_lock = lock(m_id);
    if (!m_lock)
        throw Failure(LessonText::tr("Could not keep a copy of the unsaved lesson in %1.").arg(m_folder));
    saveFile(copyPath(m_id), path.toUtf8().toPercentEncoding("/") + '\n' + serializeLesson(lesson));
}

void Recovery::renew() const {
    if (QFile copy(copyPath(m_id)); m_lock && copy.open(QIODevice::ReadWrite | QIODevice::ExistingOnly))
        copy.setFileTime(QDateTime::currentDateTime(), QFile::FileModificationTime);
}

void Recovery::discard() {
    if (m_lock)
        QFile::remove(copyPath(m_id));
    m_lock.reset();
}

std::vector<UnsavedLesson> Recovery::abandoned() const {
    std::vector<UnsavedLesson> found;
    for (const QFileInfo& file : QDir(m_folder).entryInfoList({"*.unsaved"}, QDir::Files, QDir::Time)) {
        const QString id = file.completeBaseName();
        const std::unique_ptr<QLockFile> held = lock(id);
        if (!held)
            continue;
        try {
            const QByteArray bytes = readFileStart(file.filePath(), 2 * lessonBytes);
            const qsizetype lineEnd = bytes.indexOf('\n');
            found.push_back({id, QString::fromUtf8(QByteArray::fromPercentEncoding(bytes.left(lineEnd))),
                             parseLesson(bytes.mid(lineEnd + 1))});
        } catch (const Refusal&) {
            continue; // It stays where it is: a newer version may have written it.
        }
    }
    return found;
}

bool Recovery::take(const QString& id) {
    std::unique_ptr<QLockFile> held = lock(id);
    if (!held || !QFile::exists(copyPath(id)))
        return false;
    discard();
    m_id = id;
    m_lock = std::move(held);
    return true;
}

void Recovery::forget(const QString& id) const {
    if (const std::unique_ptr<QLockFile> held = lock(id))
        QFile::remove(copyPath(id));
}

QString Recovery::copyPath(const QString& id) const {
    return QDir(m_folder).filePath(id + ".unsaved");
}

std::unique_ptr<QLockFile> Recovery::lock(const QString& id) const {
    auto file = std::make_unique<QLockFile>(QDir(m_folder).filePath(id + ".lock"));
    file->setStaleLockTime(0); // On this machine, only the owner's death frees a lock, never its age.
    if (file->tryLock())
        return file;
    // Whether a process on another machine lives cannot be seen. Its copy is offered back once it has stopped
    // being renewed.
    QString host;
    const bool isForeign = file->getLockInfo(nullptr, &host, nullptr) && host != QSysInfo::machineHostName();
    const QDateTime renewed = QFileInfo(copyPath(id)).lastModified();
    if (isForeign && renewed.isValid() && renewed.secsTo(QDateTime::currentDateTime()) > 3 * renewalSeconds &&
        QFile::remove(QDir(m_folder).filePath(id + ".lock")) && file->tryLock())
        return file;
    return nullptr;
}

} // namespace polystep
