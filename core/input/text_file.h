#pragma once

#include <QString>

namespace polystep {

/// Decodes UTF-8, UTF-16, GB18030 or Windows-1252, and makes every line end "\n". Throws Refusal for bytes
/// that are not text.
QString decodeText(const QByteArray& bytes);

/// Throws Refusal, naming the file, if it cannot be read, is past the limit on input, or is not text.
QString readTextFile(const QString& path);

/// At most the first `count` bytes, even of a pipe that never ends. Throws Refusal, naming the file.
QByteArray readFileStart(const QString& path, qint64 count);

} // namespace polystep
