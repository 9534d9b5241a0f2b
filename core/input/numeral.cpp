#include "core/input/numeral.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/input/characters.h"
#include "core/input/mistake.h"

namespace polystep {
namespace {

/// Whether this is one to three digits and then groups of three, each after `mark`.
bool isGroupedBy(QStringView digits, char16_t mark) {
    if (digits.size() < 5 || digits.size() % 4 == 0 || digits[0] == u'0')
        return false;
    for (qsizetype i = 0; i < digits.size(); ++i)
        if ((digits.size() - i) % 4 == 0 ? digits[i] != mark : !digits[i].isDigit())
            return false;
    return true;
}

/// Whether the number is well formed with this decimal mark and this mark between thousands.
bool fitsMarks(QStringView number, char16_t decimal, char16_t thousands) {
    const qsizetype point = number.indexOf(decimal);
    const QStringView whole = point < 0 ? number : number.first(point);
    const QStringView fraction = point < 0 ? QStringView() : number.sliced(point + 1);
    return !fraction.contains(decimal) && !fraction.contains(thousands) &&
           (!whole.contains(thousands) || isGroupedBy(whole, thousands));
}

char16_t decimalMarkOf(QStringView number, qsizetype from, Comma comma) {
    const qsizetype to = from + number.size();
    const bool pointFits = fitsMarks(number, '.', ',');
    const bool commaFits = fitsMarks(number, ',', '.');
    const bool hasComma = number.contains(u',');
    if (pointFits && commaFits &&
        (hasComma ? comma == Comma::Unsure : comma == Comma::Decimal && number.contains(u'.'))) {
        QString thousands = number.toString().remove(',').remove('.');
        refuseAt(
            from, to,
            InputText::tr("Is %1 in the thousands, or a decimal? Write %2 for the one, or %3 for the other.")
                .arg(number, thousands,
                     hasComma ? number.toString().replace(',', '.') : number.toString().replace('.', ',')));
    }
    if (commaFits && (comma == Comma::Decimal || (comma == Comma::Unsure && !number.contains(u'.'))))
        return ',';
    if (pointFits && (comma != Comma::Decimal || !hasComma))
        return '.';
    refuseAt(
        from, to,
        InputText::tr(
            "\"%1\" is not a clear number. Write it with one decimal point and no other marks, as in 1234.5.")
            .arg(excerptOf(number)));
}

/// Reads the "e-3" of a scientific number, if there is one. Huge values stop growing, well past any limit.
qint64 scanPowerOfTen(QStringView text, qsizetype& at) {
    if (!isOneOf(charAt(text, at), u"eE"))
        return 0;
    const char16_t sign = charAt(text, at + 1);
    const qsizetype digits = at + (sign == '+' || sign == '-' ? 2 : 1);
    if (!isAsciiDigit(charAt(text, digits)))
        return 0;
    qint64 tens = 0;
    for (at = digits; isAsciiDigit(charAt(text, at)); ++at)
        tens = std::min(tens * 10 + (text[at].unicode() - '0'), limits::exponent);
    return sign == '-' ? -tens : tens;
}

} // namespace

bool startsNumber(QStringView text, qsizetype at) {
    return isAsciiDigit(charAt(text, charAt(text, at) == '.' ? at + 1 : at));
}

bool startsSignedNumber(QStringView text, qsizetype at) {
    return startsNumber(text, isOneOf(charAt(text, at), u"+-") ? at + 1 : at);
}

Comma commaShownBy(QStringView number) {
    if (!number.contains(u','))
        return Comma::Unsure;
    number = number.sliced(skipAll(number, 0, u"+-"));
    number = number.first(skipAll(number, 0, u"0123456789.,"));
    const bool pointFits = fitsMarks(number, '.', ',');
    return pointFits == fitsMarks(number, ',', '.') ? Comma::Unsure
           : pointFits                              ? Comma::Thousands
                                                    : Comma::Decimal;
}

Coef scanNumber(QStringView text, qsizetype& at, Comma comma, WorkBudget& budget) {
    const qsizetype from = at;
    std::string digits;
    for (;; ++at) {
        const char16_t c = charAt(text, at);
        if (isAsciiDigit(c))
            digits += char(c);
        else if ((c != '.' && (c != ',' || comma == Comma::Separator)) || !isAsciiDigit(charAt(text, at + 1)))
            break;
    }
    const QStringView number = text.sliced(from, at - from);
    if (digits.size() > limits::digits)
        refuseAt(from, at, InputText::tr("This number has more than 10,000 digits, which is the limit."));
    const bool marked = number.size() != qsizetype(digits.size());
    const qsizetype point = marked ? number.indexOf(decimalMarkOf(number, from, comma)) : -1;
    if (!marked && charAt(text, at) == '.')
        ++at;
    const qint64 tens = scanPowerOfTen(text, at) - (point < 0 ? 0 : number.size() - point - 1);

    Coef value;
    value.get_num().set_str(digits, 10);
    if (tens != 0) {
        if (std::abs(tens) > 2 * limits::digits)
            refuseAt(from, at, InputText::tr("This number has more than 10,000 digits, which is the limit."));
        Coef scale;
        mpz_ui_pow_ui(scale.get_num_mpz_t(), 10, std::abs(tens));
        const double words = wordsIn(scale);
        budget.spend(200 + words * words / 8 + wordsIn(value) * (100 + 2 * words));
        if (tens > 0)
            value *= scale;
        else
            value /= scale;
        blaming(from, at, [&] { checkDigits(value); });
    }
    budget.spendOnKeeping(value);
    return value;
}

Numeral scanNumeral(QStringView text, qsizetype at, Comma comma, WorkBudget& budget) {
    const qsizetype from = at;
    if (!startsSignedNumber(text, at))
        refuseAt(at, std::min(at + 1, text.size()),
                 InputText::tr("A number belongs here, such as 3, -2.5 or 1/3."));
    at = skipAll(text, at, u"+-");
    Numeral numeral = {scanNumber(text, at, comma, budget), from, at};
    if (charAt(text, at) == '/' && startsNumber(text, at + 1)) {
        const Coef divisor = scanNumber(text, ++at, comma, budget);
        if (sgn(divisor) == 0)
            refuseAt(from, at, InputText::tr("This is a division by zero. Divide by a number other than 0."));
        budget.spendOnProduct(numeral.value, divisor);
        budget.spend(200 * wordsIn(divisor) + 2 * wordsIn(numeral.value) * wordsIn(divisor));
        numeral.value /= divisor;
        blaming(from, at, [&] { checkDigits(numeral.value); });
    }
    if (text[from] == u'-')
        numeral.value = -numeral.value;
    numeral.to = at;
    return numeral;
}

int exponentFrom(const Coef& value, qsizetype from, qsizetype to) {
    if (value.get_den() != 1)
        refuseAt(from, to, InputText::tr("Exponents are whole numbers, such as 2 or -3."));
    if (mpz_cmpabs_ui(value.get_num_mpz_t(), limits::exponent) > 0)
        refuseAt(from, to, InputText::tr("This exponent is past the limit of 1,000,000,000 either way."));
    return int(value.get_num().get_si());
}

} // namespace polystep
