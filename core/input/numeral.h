#pragma once

#include "core/input/work_budget.h"

namespace polystep {

/// What a comma between two digits stands for. Unsure takes whichever the number's own shape settles.
enum class Comma { Separator, Decimal, Thousands, Unsure };

/// A number and its place in the text.
struct Numeral {
    Coef value;
    qsizetype from = 0;
    qsizetype to = 0;
};

/// Whether digits, or a point and digits, stand at `at`.
bool startsNumber(QStringView text, qsizetype at);
bool startsSignedNumber(QStringView text, qsizetype at);

/// Decimal or Thousands if the marks in this number can mean only that, else Unsure.
Comma commaShownBy(QStringView number);

/// Reads the integer, decimal or scientific number at `at`, and moves past it. Throws InputError.
Coef scanNumber(QStringView text, qsizetype& at, Comma comma, WorkBudget& budget);

/// Reads a number of a list or table, which may have a sign and a denominator. Throws InputError.
Numeral scanNumeral(QStringView text, qsizetype at, Comma comma, WorkBudget& budget);

/// Throws InputError unless the number is whole and within the limit on exponents.
int exponentFrom(const Coef& value, qsizetype from, qsizetype to);

} // namespace polystep
