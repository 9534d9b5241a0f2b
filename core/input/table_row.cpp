#include "core/input/table_row.h"

#include "core/input/characters.h"

namespace polystep {
namespace {

/// The index of the quote that closes the one at `open`, or -1. Two quotes in a row stand for one.
qsizetype closingQuote(QStringView text, qsizetype open) {
    qsizetype at = text.indexOf(u'"', open + 1);
    while (at >= 0 && charAt(text, at + 1) == '"')
        at = text.indexOf(u'"', at + 2);
    return at;
}

TableCell trimmedCell(QStringView text, TableCell cell) {
    cell.from = skipAll(text.first(cell.to), cell.from, u" \t");
    while (cell.to > cell.from && isOneOf(text[cell.to - 1].unicode(), u" \t"))
        --cell.to;
    return cell;
}

} // namespace

std::vector<TableCell> scanTableRow(QStringView text, qsizetype& at, char16_t delimiter, WorkBudget& budget) {
    const std::u16string_view padding = delimiter == '\t' ? u" " : u" \t";
    const auto endsCell = [&](qsizetype i) {
        return i >= text.size() || text[i] == u'\n' || text[i] == delimiter ||
               (delimiter == ' ' && text[i] == u'\t');
    };
    std::vector<TableCell> cells;
    do {
        const qsizetype from = at = skipAll(text, at, padding);
        const qsizetype quote = charAt(text, at) == '"' ? closingQuote(text, at) : -1;
        const qsizetype after = delimiter == ' ' ? quote + 1 : skipAll(text, quote + 1, padding);
        if (quote >= 0 && endsCell(after)) {
            cells.push_back(trimmedCell(text, {from + 1, quote}));
            at = after;
        } else {
            while (!endsCell(at))
                ++at;
            cells.push_back(trimmedCell(text, {from, at}));
        }
        budget.spend(60 + double(std::max(at, quote) - from));
        ++at;
    } while (at <= text.size() && text[at - 1] != u'\n');
    while (!cells.empty() && cells.back().from == cells.back().to)
        cells.pop_back();
    return cells;
}

} // namespace polystep
