#pragma once

#include "core/trace/listing_outline.h"
#include "core/trace/trace.h"

#include <QSet>

namespace polystep {

/// Which parts of its listing a run uses.
struct RunOutline {
    std::vector<ListingBlock> blocks;
    std::vector<bool> runs; ///< For each block.
    /// The lines of each phase, if it has some of its own; otherwise an empty range.
    std::vector<std::pair<LineRange, const char*>> phases;
};

RunOutline outlineOf(const Trace& trace);

/// How much of a listing is folded away.
enum class Folding {
    None,
    Unused, ///< What this run never steps into.
    Idle,   ///< Also the functions and the phases that are not running.
};

/// One row of a shown listing: a line, or lines that are folded into a summary.
struct ListingRow {
    LineRange lines;
    QString summary = {};

    friend bool operator==(const ListingRow&, const ListingRow&) = default;
};

/// No line of `needed` is folded away.
std::vector<ListingRow> listingRows(const Listing& listing, const RunOutline& outline, Folding folding,
                                    const QSet<int>& needed);

/// The most rows that any one step takes.
int mostRows(const Listing& listing, const RunOutline& outline, Folding folding);

/// The lines that these steps ran.
QSet<int> linesOf(const Trace& trace, StepRange steps);

} // namespace polystep
