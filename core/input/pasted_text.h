#pragma once

#include "core/input/reader.h"

namespace polystep {

/// A text without what other tools put around a polynomial, and in the spelling that the grammar knows.
class PastedText {
public:
    /// Longer texts are taken as they are.
    static constexpr qsizetype longest = 200'000;

    /// `plain` is plainCharacters(original). Throws InputError for what is known and cannot be read.
    PastedText(QString plain, const QString& original);

    const QString& text() const { return m_text; }
    /// The layout that a wrapper has named, or Auto.
    Format format() const { return m_format; }
    const QStringList& warnings() const { return m_warnings; }
    /// Where the character at this index of text() stood in the plain text.
    qsizetype plainIndex(qsizetype index) const;

private:
    /// A stretch that was replaced: where it starts, and its length before and after.
    struct Change {
        qsizetype at, before, after;
    };

    void replace(qsizetype at, qsizetype length, const QString& with);
    void lowerExponentLines();

    QString m_text;
    Format m_format = Format::Auto;
    QStringList m_warnings;
    std::vector<Change> m_changes;
};

} // namespace polystep
