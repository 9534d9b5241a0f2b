#pragma once

#include "core/lesson/lesson.h"

#include <memory>

class QLockFile;

namespace polystep {

/// A lesson that a process left unsaved when it crashed.
struct UnsavedLesson {
    QString id;
    QString path; ///< The file that it belongs to, or empty if it was never saved.
    Lesson lesson;
};

/// Keeps one window's unsaved lesson in a folder, locked while the window lives, so that a crash loses
/// nothing.
class Recovery {
public:
    explicit Recovery(QString folder);
    /// Discards the copy, unless an exception is ending the program.
    ~Recovery();

    /// Replaces this window's copy. Throws Failure, or Refusal for a lesson too large.
    void keep(const Lesson& lesson, const QString& path);
    /// Tells other machines that share the folder that this window still lives. It is due this often.
    void renew() const;
    static constexpr qint64 renewalSeconds = 15;
    void discard();

    /// The readable copies whose processes have gone, newest first.
    std::vector<UnsavedLesson> abandoned() const;
    /// Makes an abandoned copy this window's own, in place of the one that it has. False if another window
    /// was quicker.
    bool take(const QString& id);
    /// Deletes an abandoned copy that the user does not want back.
    void forget(const QString& id) const;

private:
    QString copyPath(const QString& id) const;
    /// Null if a running process holds the lock, or the folder cannot be written.
    std::unique_ptr<QLockFile> lock(const QString& id) const;

    QString m_folder;
    QString m_id;
    std::unique_ptr<QLockFile> m_lock;
};

} // namespace polystep
