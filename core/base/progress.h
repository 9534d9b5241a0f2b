#pragma once

#include <QDeadlineTimer>

#include <atomic>
#include <exception>

namespace polystep {

/// Unwinds work whose result is no longer wanted, or that has run past its deadline.
class Cancelled : public std::exception {};

/// Shared between long work and whoever waits for it. By default, the work runs to its end.
struct Progress {
    std::atomic<bool> cancelled = false;
    std::atomic<qint64> done = 0;
    QDeadlineTimer deadline = QDeadlineTimer::Forever;

    /// Throws Cancelled once the work is cancelled or overdue.
    void check() const {
        if (cancelled.load(std::memory_order_relaxed) || deadline.hasExpired())
            throw Cancelled();
    }
};

/// Null stands for work that nobody can cancel.
inline void checkCancelled(const Progress* progress) {
    if (progress)
        progress->check();
}

} // namespace polystep
