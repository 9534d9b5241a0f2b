#pragma once

#include "ui/playback/playback.h"

class QAction;

namespace polystep {

/// The commands of playback with their keys, shared by the Step menu and the buttons.
struct StepActions {
    QAction *play, *forward, *back, *bigForward, *bigBack, *switchPace, *first, *last, *faster, *slower,
        *breakpoint, *clearBreakpoints;

    StepActions(Playback& playback, QObject* owner);
    /// In menu order. Null stands for a separator.
    QList<QAction*> all() const;
};

} // namespace polystep
