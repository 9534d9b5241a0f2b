#pragma once

#include "core/bugs/bug.h"
#include "core/practice/hunt.h"
#include "ui/practice/practice_mode.h"

namespace polystep {

/// Lets the student blame a line of a faulty listing.
class HuntMode : public PracticeMode {
public:
    HuntMode(RunView& view, std::shared_ptr<Hunt> hunt);

    bool reveal() override;

private:
    void blame(int line);
    void showSolution();

    std::shared_ptr<Hunt> m_hunt;
    QLabel* m_correction;
    QPushButton* m_giveUp;
};

} // namespace polystep
