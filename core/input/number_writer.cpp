#include "core/input/number_writer.h"

#include "core/algebra/printing.h"
#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/input/list_format.h"

namespace polystep {
namespace {

QStringList denseNumbers(const Polynomial& descending, Format format) {
    if (descending.empty())
        return {"0"};
    if (descending.back().exp < 0)
        throw Refusal(InputText::tr(
            "A list of coefficients cannot hold a negative exponent. Choose a format with exponents."));
    const int degree = descending.front().exp;
    if (degree >= limits::terms)
        throw Refusal(
            InputText::tr("A list of all coefficients would pass the limit of 200,000 terms. Choose a "
                          "format with exponents."));
    QStringList numbers(degree + 1, QStringLiteral("0"));
    for (const Term& term : descending)
        numbers[format == Format::DenseAsc ? term.exp : degree - term.exp] = toText(term.coef);
    return numbers;
}

} // namespace

QString toNumberList(const Polynomial& terms, Format format) {
    if (format == Format::Auto || format == Format::Expression)
        return toText(terms);
    if (isDense(format))
        return denseNumbers(normalized(terms), format).join(' ');
    QStringList numbers;
    if (startsWithCount(format))
        numbers += QString::number(terms.size());
    else if (terms.empty())
        return QStringLiteral("0 0");
    for (const Term& term : terms) {
        const QString coef = toText(term.coef);
        const QString exp = QString::number(term.exp);
        numbers += putsExponentFirst(format) ? exp + ' ' + coef : coef + ' ' + exp;
    }
    return numbers.join(' ');
}

} // namespace polystep
