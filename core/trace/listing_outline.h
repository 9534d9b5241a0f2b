#pragma once

#include <QStringList>

#include <vector>

namespace polystep {

/// Lines of a listing, from `first` to `last`. They count from 1.
struct LineRange {
    int first = 0;
    int last = -1;

    bool holds(int line) const { return first <= line && line <= last; }
    int size() const { return last - first + 1; }

    friend bool operator==(const LineRange&, const LineRange&) = default;
};

/// A function or a type, outside all braces.
struct ListingBlock {
    LineRange lines; ///< With the comment above it.
    int header = 0;
    int open = 0; ///< The line that has its opening brace.
};

std::vector<ListingBlock> blocksOf(const QStringList& lines);

/// How many more braces the line opens than it closes.
int braceBalance(const QString& line);

} // namespace polystep
