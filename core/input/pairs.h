#pragma once

#include "core/input/budget.h"
#include "core/input/reader.h"

namespace polystep {

/// Whether the text from `from` is meant as bracketed pairs, such as "(8,3), (2,2)" or "[[2,2],[4,1]]".
bool isPairList(QStringView text, qsizetype from);

/// Pairs are (coefficient, exponent), unless the format puts the exponent first. Throws InputError.
Polynomial readPairs(QStringView text, qsizetype from, Format format, Budget& budget);

} // namespace polystep
