#pragma once

#include <QString>

#include <optional>

namespace polystep {

/// The older encodings that files are read in. Qt has them only where it was built with ICU.
enum class CodePage { Gb18030, Windows1252 };

/// Nothing if the bytes are not valid in that code page.
std::optional<QString> decoded(CodePage page, const QByteArray& bytes);
/// Nothing if the code page cannot hold the text.
std::optional<QByteArray> encoded(CodePage page, const QString& text);

} // namespace polystep
