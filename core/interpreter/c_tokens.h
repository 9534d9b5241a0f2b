#pragma once

#include <QHash>
#include <QString>
#include <QStringList>

#include <optional>
#include <vector>

namespace polystep {

/// A word, number, text or sign of C. One that comes from a macro has the place at which that was used.
struct CToken {
    enum class Kind : quint8 { Word, Number, Character, String, Sign, End };

    Kind kind = Kind::End;
    QString text; ///< Of a character or a string: what it stands for.
    int line = 1;
    int column = 1;

    bool is(const char* word) const {
        return (kind == Kind::Word || kind == Kind::Sign) && text == QLatin1String(word);
    }
    /// Throws ListingError about this token.
    [[noreturn]] void refuse(const QString& reason) const;
};

using CTokens = std::vector<CToken>;

/// What `#define` has defined.
struct CMacro {
    std::optional<QStringList> parameters;
    CTokens body;
};

using CMacros = QHash<QString, CMacro>;

/// The tokens of a text, with its macros expanded, and an End. It adds its own macros to `macros`. Throws
/// ListingError.
CTokens tokenizeC(const QString& text, CMacros& macros);

} // namespace polystep
