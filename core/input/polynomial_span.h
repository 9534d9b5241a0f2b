#pragma once

#include <QStringView>

namespace polystep {

/// Where the polynomial itself stands among quotes, LaTeX delimiters, a name and closing punctuation.
struct PolynomialSpan {
    qsizetype from = 0;
    qsizetype to = 0;
    qsizetype name = -1;     ///< The index of the y in "y =".
    qsizetype argument = -1; ///< The index of the x in "P(x) =".
};

PolynomialSpan findPolynomialSpan(QStringView text);

} // namespace polystep
