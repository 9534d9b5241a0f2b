#pragma once

#include "core/input/reader.h"
#include "core/input/work_budget.h"

namespace polystep {

/// Whether the text from `from` is meant as bracketed pairs, such as "(8,3), (2,2)" or "[[2,2],[4,1]]".
bool isPairList(QStringView text, qsizetype from);

/// Pairs are (coefficient, exponent), unless the format puts the exponent first. Throws InputError.
Polynomial readPairs(QStringView text, qsizetype from, Format format, WorkBudget& budget);

} // namespace polystep
