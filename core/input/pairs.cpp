#include "core/input/pairs.h"

#include "core/base/text.h"
#include "core/input/characters.h"
#include "core/input/list_format.h"
#include "core/input/mistake.h"
#include "core/input/numeral.h"

namespace polystep {
namespace {

constexpr std::u16string_view pairPadding = u" \t\n\"'";

[[noreturn]] void refusePair(QStringView text, qsizetype at) {
    refuseAt(at, std::min(at + 1, text.size()),
             InputText::tr("Each term must be a pair of numbers in brackets, as in (3, 4), (-5, 2)."));
}

qsizetype skipBetweenPairs(QStringView text, qsizetype at) {
    at = skipAll(text, at, u" \t\n,;→");
    return text.sliced(at).startsWith(u"->") ? skipAll(text, at + 2, u" \t\n") : at;
}

Term scanPair(QStringView text, qsizetype& at, Format format, WorkBudget& budget) {
    const char16_t closing = closingBracket(charAt(text, at));
    if (!closing)
        refusePair(text, at);
    const qsizetype end = text.indexOf(closing, at);
    if (end < 0)
        refuseAt(at, at + 1,
                 InputText::tr("This bracket is still open. Close it with \"%1\".").arg(QChar(closing)));
    const bool semicolon = text.sliced(at, end - at).contains(u';');
    const Comma comma = semicolon ? Comma::Unsure : Comma::Separator;
    Numeral first = scanNumeral(text, skipAll(text, at + 1, pairPadding), comma, budget);
    at = skipAll(text, first.to, pairPadding);
    if (charAt(text, at) == (semicolon ? u';' : u','))
        at = skipAll(text, at + 1, pairPadding);
    if (at == first.to)
        refusePair(text, at);
    Numeral second = scanNumeral(text, at, comma, budget);
    at = skipAll(text, second.to, pairPadding);
    if (at != end)
        refusePair(text, at);
    ++at;
    if (putsExponentFirst(format))
        std::swap(first, second);
    return {std::move(first.value), exponentFrom(second.value, second.from, second.to)};
}

} // namespace

bool isPairList(QStringView text, qsizetype from) {
    text = text.sliced(from);
    if (text == u"[]" || text == u"{}")
        return true;
    if (!closingBracket(charAt(text, 0)) ||
        skipAll(text, 0, u"0123456789 \t\n,;.+-/eE()[]{}<>\"'→") < text.size())
        return false;
    const qsizetype number = skipAll(text, 0, u"([{< \t\n\"'");
    const qsizetype gap = skipAll(text, number, u"0123456789.+-/eE");
    const qsizetype next = skipAll(text, gap, u" \t\n,;\"'");
    if (!startsSignedNumber(text, number) || text[gap - 1].isLetter() ||
        isOneOf(text[gap - 1].unicode(), u"+-/") || next == gap || !startsSignedNumber(text, next))
        return false;
    // A lone [3, 4], (3 -4) or (3, 4, 5) is a list of bare numbers.
    const bool lone = skipAll(text, 1, u"0123456789 \t\n,;.+-/eE\"'") == text.size() - 1;
    return !lone || (isOneOf(text[0].unicode(), u"(<") && (text.count(u';') == 1 || text.count(u',') == 1));
}

Polynomial readPairs(QStringView text, qsizetype from, Format format, WorkBudget& budget) {
    const char16_t closing = closingBracket(charAt(text, from));
    const char16_t inner = charAt(text, skipAll(text, from + 1, u" \t\n"));
    if (closingBracket(inner) || inner == closing) {
        if (!text.endsWith(closing))
            refuseAt(from, from + 1,
                     InputText::tr("This bracket is still open. Close it with \"%1\".").arg(QChar(closing)));
        text.chop(1);
        ++from;
    }
    Polynomial terms;
    for (qsizetype at = skipBetweenPairs(text, from); at < text.size(); at = skipBetweenPairs(text, at)) {
        const qsizetype start = at;
        terms.push_back(scanPair(text, at, format, budget));
        blaming(start, at, [&] { checkTermCount(terms.size()); });
    }
    return terms;
}

} // namespace polystep
