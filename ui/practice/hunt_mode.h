#pragma once

#include "core/bugs/bug.h"
#include "ui/practice/practice_mode.h"

#include <set>

namespace polystep {

/// The score over all the bugs tried so far. Each bug counts once.
struct HuntTally {
    Score score;
    std::set<const Bug*> missed, settled;
};

/// Lets the student blame a line of a faulty listing.
class HuntMode : public PracticeMode {
public:
    HuntMode(RunView& view, const Bug& bug, HuntTally& tally);

    bool reveal() override;

private:
    void blame(int line);
    void settle(int line, bool found);

    const Bug& m_bug;
    HuntTally& m_tally;
    bool m_solved = false;
    QLabel* m_correction;
    QPushButton* m_giveUp;
};

} // namespace polystep
