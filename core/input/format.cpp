#include "core/base/text.h"
#include "core/input/reader.h"

namespace polystep {

QStringList formatIds() {
    return {"auto",           "expression",     "coef-exp",  "exp-coef",
            "count-coef-exp", "count-exp-coef", "dense-asc", "dense-desc"};
}

Format formatFromId(const QString& id) {
    const qsizetype index = formatIds().indexOf(id);
    if (index < 0)
        throw Refusal(
            InputText::tr("There is no format \"%1\". The formats are: %2.").arg(id, formatIds().join(", ")));
    return Format(index);
}

QString formatTitle(Format format) {
    switch (format) {
    case Format::Auto:
        return InputText::tr("automatic");
    case Format::Expression:
        return InputText::tr("expression");
    case Format::CoefExp:
        return InputText::tr("coefficient and exponent");
    case Format::ExpCoef:
        return InputText::tr("exponent and coefficient");
    case Format::CountCoefExp:
        return InputText::tr("count, then coefficient and exponent");
    case Format::CountExpCoef:
        return InputText::tr("count, then exponent and coefficient");
    case Format::DenseAsc:
        return InputText::tr("coefficients, lowest power first");
    case Format::DenseDesc:
        return InputText::tr("coefficients, highest power first");
    }
    return {};
}

} // namespace polystep
