#pragma once

#include "core/input/reader.h"
#include "core/input/work_budget.h"

namespace polystep {

/// Reads plain characters from `from` to their end, filling in `typed` and `variable`. Throws InputError.
Reading readExpression(QStringView text, qsizetype from, WorkBudget& budget);

} // namespace polystep
