#pragma once

#include <QString>

namespace polystep {

/// The text with look-alikes replaced by ASCII and invisible characters left out. Superscripts stay.
QString plainCharacters(const QString& text);

/// Where the character at `index` of plainCharacters(text) stands in `text`.
qsizetype originalIndex(const QString& text, qsizetype index);

/// The character at `index`, or 0 past the end.
inline char16_t charAt(QStringView text, qsizetype index) {
    return index < text.size() ? text[index].unicode() : u'\0';
}

inline bool isAsciiDigit(char16_t c) {
    return c >= '0' && c <= '9';
}

inline bool isOneOf(char16_t c, std::u16string_view set) {
    return set.find(c) != std::u16string_view::npos;
}

/// The first index from `at` whose character is not in `set`.
inline qsizetype skipAll(QStringView text, qsizetype at, std::u16string_view set) {
    while (isOneOf(charAt(text, at), set))
        ++at;
    return at;
}

/// Letters of alphabets with capitals, which leaves out words of one character such as Chinese numerals.
inline bool isVariableLetter(QChar c) {
    return c.isLower() || c.isUpper();
}

/// The bracket that closes `open`, or 0.
inline char16_t closingBracket(char16_t open) {
    const size_t index = std::u16string_view(u"([{<").find(open);
    return index == std::u16string_view::npos ? u'\0' : u")]}>"[index];
}

} // namespace polystep
