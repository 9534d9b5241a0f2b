#pragma once

#include "core/input/work_budget.h"

namespace polystep {

/// The place of a cell's content, without its padding and quotes.
struct TableCell {
    qsizetype from = 0;
    qsizetype to = 0;

    QStringView in(QStringView text) const { return text.sliced(from, to - from); }
};

/// Cuts the row at `at` into cells, leaving out empty ones at its end, and moves to the next row. A space
/// as the delimiter stands for any run of blanks.
std::vector<TableCell> scanTableRow(QStringView text, qsizetype& at, char16_t delimiter, WorkBudget& budget);

} // namespace polystep
