#pragma once

#include "core/input/reader.h"
#include "core/input/work_budget.h"

namespace polystep {

/// Whether the text from `from` is two or more numbers with only separators between, perhaps in one bracket.
bool isNumberList(QStringView text, qsizetype from);

/// Reads bare numbers in the given format, or for Auto in the only way that they fit. Throws InputError,
/// with alternatives if several readings differ.
Polynomial readNumberList(QStringView text, qsizetype from, Format format, WorkBudget& budget);

} // namespace polystep
