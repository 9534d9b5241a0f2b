#pragma once

#include "core/input/budget.h"
#include "core/input/reader.h"

namespace polystep {

/// Reads plain characters from `from` to their end, filling in `typed` and `variable`. Throws InputError.
Reading readExpression(QStringView text, qsizetype from, Budget& budget);

} // namespace polystep
