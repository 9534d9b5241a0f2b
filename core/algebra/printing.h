#pragma once

#include "core/algebra/polynomial.h"

#include <QString>

namespace polystep {

enum class Notation { Ascii, Unicode, Latex };

/// How a polynomial is written out. With the two bounds at 0 the text is whole, and reads back.
struct Style {
    Notation notation = Notation::Ascii;
    QString variable = QStringLiteral("x");
    int maxTerms = 0;  ///< Further terms become an ellipsis.
    int maxDigits = 0; ///< Longer numbers are rounded off, or lose their middle.
};

/// The style of labels and captions: Unicode, and short enough for a line.
Style labelStyle(const QString& variable = QStringLiteral("x"), int maxTerms = 12);

/// An integer, a decimal where that ends, else a fraction: "-3", "0.25", "1/3".
QString toText(const Coef& value);
QString toText(const Coef& value, const Style& style);

/// The terms in the order given, zero coefficients included: "5x^12 - 3.1x^2 + (1/3)x + 40", or "0".
QString toText(const Polynomial& terms, const Style& style = {});

/// One node's term, for a sentence: "5x²", or "the constant 5", so that it is not mistaken for a plain
/// number.
QString toText(const Term& term, const Style& style);
/// Gives a capital to each "the" that has come to start a sentence.
QString withCapitals(QString text);

/// For captions: a number that follows an operator, in brackets if it is negative or a fraction.
QString operandText(const Coef& value);
/// For captions: "x³", and also "x¹" and "x⁰".
QString powerText(const QString& variable, int exponent);

} // namespace polystep
