#pragma once

#include <QByteArray>
#include <QString>

namespace polystep {

/// Replaces the file whole. On any error the old file stays whole.
/// Throws Failure, naming the file and the cause.
void saveFile(const QString& path, const QByteArray& bytes);

/// The bytes of a file that is compiled into the program, such as ":/listings/add.c".
QByteArray embeddedFile(const QString& path);

} // namespace polystep
