#pragma once

#include <QByteArray>
#include <QString>

#include <functional>

class QIODevice;

namespace polystep {

/// Replaces the file with what `write` produces. On any error or exception the old file stays whole.
/// Throws Failure, naming the file and the cause.
void saveFile(const QString& path, const std::function<void(QIODevice&)>& write);
void saveFile(const QString& path, const QByteArray& bytes);

/// The bytes of a file that is compiled into the program, such as ":/listings/add.c".
QByteArray embeddedFile(const QString& path);

} // namespace polystep
