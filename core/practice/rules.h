#pragma once

#include "core/practice/drive_memory.h"
#include "core/practice/score.h"

namespace polystep {

/// A move that is wrong is still made, to show its harm. One that C could not make is only explained.
struct MoveVerdict {
    Verdict verdict;
    bool possible = true;
};

/// A next move, and a hint that stops short of naming it.
struct Advice {
    Move move;
    QString hint;
};

/// The rules judge what a move does to memory, not whether the listing would have made it next.
struct Rules {
    MoveVerdict (*judge)(const DriveMemory&, const Move&);
    bool (*isDone)(const DriveMemory&);
    /// Nothing if it sees no way on from here.
    std::optional<Advice> (*advise)(const DriveMemory&);
};

Rules copyingRules();
Rules inPlaceRules();
std::optional<Advice> adviseInPlace(const DriveMemory& memory);

inline MoveVerdict impossible(const QString& reason) {
    return {{std::nullopt, reason}, false};
}
inline MoveVerdict harmful(Mistake mistake, const QString& reason) {
    return {{mistake, reason}};
}
inline MoveVerdict accepted(const QString& remark) {
    return {{std::nullopt, remark}};
}

} // namespace polystep
