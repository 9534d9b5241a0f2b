#include "core/input/framing.h"

#include "core/input/characters.h"

#include <QRegularExpression>

namespace polystep {
namespace {

void trimFraming(QStringView text, Framing& framing) {
    framing.from = skipAll(text.first(framing.to), framing.from, u" \t\n");
    while (framing.to > framing.from && isOneOf(text[framing.to - 1].unicode(), u" \t\n,;")) {
        const bool latexSpace = framing.to - framing.from > 1 && text[framing.to - 2] == u'\\';
        framing.to -= latexSpace ? 2 : 1;
    }
    const QStringView inside = text.sliced(framing.from, framing.to - framing.from);
    if (inside.size() > 1 && inside.endsWith(u'.') && !inside.endsWith(u".."))
        --framing.to;
}

void unwrapFraming(QStringView text, Framing& framing) {
    static constexpr std::pair<QStringView, QStringView> wrappers[] = {
        {u"\"", u"\""},
        {u"'", u"'"},
        {u"```latex\n", u"```"},
        {u"```math\n", u"```"},
        {u"```text\n", u"```"},
        {u"```", u"```"},
        {u"`", u"`"},
        {u"$$", u"$$"},
        {u"$", u"$"},
        {u"\\(", u"\\)"},
        {u"\\[", u"\\]"},
        {u"\\begin{equation}", u"\\end{equation}"},
        {u"\\begin{equation*}", u"\\end{equation*}"},
        {u"{\\displaystyle", u"}"}};
    trimFraming(text, framing);
    for (const auto& [open, close] : wrappers) {
        const QStringView inside = text.sliced(framing.from, framing.to - framing.from);
        if (inside.size() < open.size() + close.size() || !inside.startsWith(open) || !inside.endsWith(close))
            continue;
        if (open == close && inside.indexOf(close, open.size()) != inside.size() - close.size())
            continue;
        framing.from += open.size();
        framing.to -= close.size();
        trimFraming(text, framing);
    }
}

} // namespace

Framing framingOf(QStringView text) {
    // "x:2" is no name: some countries write division so.
    static const QRegularExpression label(QStringLiteral(
        R"(^(?![a-zX][\d ]*:(?!=))\p{L}[\p{L}\d_{}'₀-₉ₙ]*+ *(?:(?:\\left)?[(\[] *(\p{L}) *(?:\\right)?[)\]])?\s*(?::=|&?=|:))"));
    constexpr qsizetype longestLabel = 80;
    Framing framing = {0, text.size()};
    unwrapFraming(text, framing);
    for (int names = 0; names < 2; ++names) { // as in y = f(x) = ...
        const auto match = label.match(
            text.sliced(framing.from, std::min(longestLabel, framing.to - framing.from)).toString());
        if (!match.hasMatch())
            break;
        if (match.capturedLength(1) > 0)
            framing.argument = framing.from + match.capturedStart(1);
        else if (!QChar::isLetter(charAt(text, framing.from + 1)))
            framing.name = framing.from;
        framing.from += match.capturedLength();
        unwrapFraming(text, framing);
    }
    return framing;
}

} // namespace polystep
