#pragma once

#include <QStringList>

#include <functional>
#include <vector>

class QWidget;

namespace polystep {

// The window opens and saves the user's files through these three alone. A UserError that `then` throws is
// shown.

/// A choice in a file dialog. With no suffixes, it takes all files.
struct FileKind {
    QString name;
    QStringList suffixes;
};

enum class HowMany { One, Several };

/// `then` gets paths that can be read, and is not called if the user cancels.
void askToOpen(QWidget* parent, const QString& title, const std::vector<FileKind>& kinds,
               const QString& start, HowMany count, const std::function<void(const QStringList&)>& then);
/// `then` gets a path for `writeUserFile`, with the kind's suffix if the user left it out.
void askToSave(QWidget* parent, const QString& title, const std::vector<FileKind>& kinds,
               const QString& start, const std::function<void(const QString&)>& then);
/// Throws Failure, and then leaves an older file whole.
void writeUserFile(const QString& path, const QByteArray& bytes);

} // namespace polystep
