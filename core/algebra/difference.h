#pragma once

#include "core/algebra/printing.h"

#include <QStringList>

namespace polystep {

/// How a list differs from the normalized polynomial that it should hold, as phrases such as "x³ is missing".
/// Empty if it is right, in either order. Coefficients within the relative `tolerance` count as equal.
/// After the fourth phrase, one more counts the rest.
QStringList differences(const Polynomial& actual, const Polynomial& expected, const Style& style,
                        double tolerance = 0);

} // namespace polystep
