#pragma once

#include "ui/base/task.h"

namespace polystep {

/// How a chart waits for its tasks, and hears of those that end later.
struct ChartWaiting {
    std::function<void()> arrived; ///< Without it, every task is waited for to its end.
    QDeadlineTimer until;          ///< Work of ordinary size is waited for this long.

    int msFor(bool ordinary) const {
        return !arrived ? Task::untilDone : ordinary ? int(std::max<qint64>(1, until.remainingTime())) : 0;
    }
};

/// A task with its last result, which depends on a key. A new key supersedes the work for the old one.
template <class Key, class Value>
class CachedTask {
public:
    /// The value for this key; null until it arrives, or if the work failed. `work` is as for Task.
    template <class Work>
    const Value* get(const Key& key, const ChartWaiting& waiting, const Work& work, bool ordinary) {
        if (m_key != key) {
            m_key = key;
            m_failure.clear();
            m_arrived = {};
            m_task.start(work, [this](Value value) { take(std::move(value), {}); }, waiting.msFor(ordinary));
            m_arrived = waiting.arrived;
        }
        return pending() ? nullptr : latest();
    }

    /// The last value that arrived, whatever its key was.
    const Value* latest() const { return m_value ? &*m_value : nullptr; }
    bool pending() const { return m_task.isRunning(); }
    /// Why there is no value, if the work failed.
    const QString& failure() const { return m_failure; }

    /// Gives up work that is under way. The next `get` starts it again.
    void cancel() {
        if (pending())
            m_key.reset();
        m_task.cancel();
    }

private:
    void take(std::optional<Value> value, const QString& failure) {
        m_value = std::move(value);
        m_failure = failure;
        if (const std::function<void()> arrived = m_arrived)
            arrived();
    }

    std::optional<Key> m_key;
    std::optional<Value> m_value;
    QString m_failure;
    std::function<void()> m_arrived;
    Task m_task{[this](const QString& message) { take({}, message); }};
};

} // namespace polystep
