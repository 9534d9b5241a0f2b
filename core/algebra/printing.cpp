#include "core/algebra/printing.h"

#include "core/base/limits.h"
#include "core/base/text.h"

#include <algorithm>

namespace polystep {
namespace {

QString digitsOf(const mpz_class& value) {
    return value.fits_slong_p() ? QString::number(value.get_si()) : QString::fromStdString(value.get_str());
}

/// Empty if the decimal does not end, or is too long to be read back.
QString decimalOf(const Coef& value) {
    mpz_class rest = value.get_den();
    const auto twos = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(2).get_mpz_t());
    const auto fives = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(5).get_mpz_t());
    const auto places = qsizetype(std::max(twos, fives));
    if (rest != 1 || places >= limits::digits)
        return {};
    mpz_class scale;
    mpz_ui_pow_ui(scale.get_mpz_t(), 10, places);
    QString digits = digitsOf(abs(value.get_num()) * scale / value.get_den()).rightJustified(places + 1, '0');
    if (digits.size() > limits::digits)
        return {};
    digits.insert(digits.size() - places, '.');
    return sgn(value) < 0 ? '-' + digits : digits;
}

/// Cuts digits out of each run of them, so that the point and the fraction bar always survive.
QString shortened(const QString& number, int maxDigits) {
    if (maxDigits <= 0 || number.size() <= maxDigits)
        return number;
    const bool twoParts = number.contains('/') || number.contains('.');
    const qsizetype room = twoParts ? std::max(5, maxDigits * 2 / 3) : maxDigits;
    QString result;
    for (qsizetype from = 0, to = 0; from < number.size(); from = to + 1) {
        for (to = from; to < number.size() && number[to].isDigit();)
            ++to;
        const QString run = number.mid(from, to - from);
        result += run.size() <= room ? run : run.left(room / 2) + u'…' + run.right((room - 1) / 2);
        result += number.mid(to, 1);
    }
    return result;
}

QString raised(int exponent, Notation notation) {
    QString digits = QString::number(exponent);
    if (notation == Notation::Ascii)
        return '^' + digits;
    if (notation == Notation::Latex)
        return "^{" + digits + '}';
    for (QChar& c : digits)
        c = c == '-' ? u'⁻' : u"⁰¹²³⁴⁵⁶⁷⁸⁹"[c.digitValue()];
    return digits;
}

/// With digits cut out of its middle, such a number would no longer show its size.
bool isFarFromOne(const Coef& value) {
    return abs(value) >= 1000 || abs(value) * 1000 < 1;
}

/// "10²⁰" or "1.25×10²⁰", with "…" after the digits if more follow.
QString scientific(const Coef& value, const Style& style) {
    const auto tenTo = [](long exponent) {
        mpz_class scale;
        mpz_ui_pow_ui(scale.get_mpz_t(), 10, std::abs(exponent));
        return exponent < 0 ? Coef(1, scale) : Coef(scale);
    };
    long exponent =
        long(mpz_sizeinbase(value.get_num_mpz_t(), 10)) - long(mpz_sizeinbase(value.get_den_mpz_t(), 10)) + 1;
    while (abs(value) < tenTo(exponent))
        --exponent;
    const int places = std::clamp(style.maxDigits - 7, 1, 4);
    const Coef scaled = abs(value) * tenTo(places - exponent);
    const QString digits =
        toText(Coef(mpz_class(scaled)) / tenTo(places)) + (scaled.get_den() == 1 ? "" : "…");
    const QString times = style.notation == Notation::Ascii ? "*" : "×";
    return (sgn(value) < 0 ? "-" : "") + (digits == u"1" ? QString() : digits + times) + "10" +
           raised(int(exponent), style.notation);
}

QString unsignedTerm(const Term& term, const Style& style) {
    QString number = toText(Coef(abs(term.coef)), style);
    if (term.exp == 0)
        return number;
    if (number == u"1")
        number.clear();
    else if (number.contains('/') || number.contains('^'))
        number = '(' + number + ')';
    return number + style.variable + (term.exp == 1 ? QString() : raised(term.exp, style.notation));
}

} // namespace

Style labelStyle(const QString& variable, int maxTerms) {
    return {Notation::Unicode, variable, maxTerms, 15};
}

QString toText(const Coef& value) {
    if (value.get_den() == 1)
        return digitsOf(value.get_num());
    const QString decimal = decimalOf(value);
    return decimal.isEmpty() ? digitsOf(value.get_num()) + '/' + digitsOf(value.get_den()) : decimal;
}

QString toText(const Coef& value, const Style& style) {
    QString text = toText(value);
    if (style.maxDigits > 0 && text.size() > style.maxDigits)
        text = isFarFromOne(value) ? scientific(value, style) : shortened(text, style.maxDigits);
    if (style.notation == Notation::Unicode)
        return text.replace('-', u'−');
    if (style.notation == Notation::Latex && text.contains('/'))
        return text.insert(sgn(value) < 0 ? 1 : 0, "\\frac{").replace('/', "}{") + '}';
    return text;
}

QString toText(const Polynomial& terms, const Style& style) {
    if (terms.empty())
        return QStringLiteral("0");
    const QChar minus = style.notation == Notation::Unicode ? u'−' : u'-';
    QString text;
    int written = 0;
    for (const Term& term : terms) {
        if (style.maxTerms > 0 && written == style.maxTerms)
            return text + QStringLiteral(" + …");
        const bool negative = sgn(term.coef) < 0;
        if (written++ > 0)
            text += ' ' + QString(negative ? minus : u'+') + ' ';
        else if (negative)
            text += minus;
        text += unsignedTerm(term, style);
    }
    return text;
}

QString toText(const Term& term, const Style& style) {
    if (term.exp != 0)
        return toText(Polynomial{term}, style);
    return StepText::tr("the constant %1").arg(toText(term.coef, style));
}

QString withCapitals(QString text) {
    for (qsizetype at = text.indexOf(u"the "); at >= 0; at = text.indexOf(u"the ", at + 1))
        if (at == 0 || (at >= 2 && text[at - 1] == ' ' && QStringView(u".?!").contains(text[at - 2])))
            text[at] = 'T';
    return text;
}

QString operandText(const Coef& value) {
    const QString text = toText(value, labelStyle());
    return sgn(value) < 0 || text.contains('/') ? '(' + text + ')' : text;
}

QString powerText(const QString& variable, int exponent) {
    return variable + raised(exponent, Notation::Unicode);
}

} // namespace polystep
