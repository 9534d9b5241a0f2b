#pragma once

#include "core/base/refusal.h"

#include <QDeadlineTimer>

namespace polystep {

/// How long a caller waits for work on a curve. By default, to the end.
struct Patience {
    const Progress* progress = nullptr;
    QDeadlineTimer deadline = QDeadlineTimer::Forever;

    /// Throws Cancelled once the work is cancelled or overdue.
    void check() const {
        checkCancelled(progress);
        if (deadline.hasExpired())
            throw Cancelled();
    }
};

} // namespace polystep
