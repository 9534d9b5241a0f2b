#pragma once

#include "core/curve/patience.h"

#include <QThreadPool>

#include <memory>
#include <optional>

namespace polystep {

/// Where work on curves is done. Without a pool, all of it on the spot.
struct Workplace {
    QThreadPool* pool = nullptr;
    QDeadlineTimer onTheSpot; ///< Until then work is tried at once; what takes longer moves to the pool.
};

/// The result of work that depends on a key. A new key cancels the work for the old one.
template <class Key, class Value>
class Eventual {
public:
    Eventual() = default;
    ~Eventual() { cancel(); }
    Eventual(const Eventual&) = delete;
    Eventual& operator=(const Eventual&) = delete;

    /// The value for this key, or null until it is collected. `work` takes a Patience, and must own all
    /// that it uses, for it may run on another thread.
    template <class Work>
    const Value* get(const Key& key, const Workplace& place, const Work& work, bool worthTrying) {
        if (m_key != key) {
            cancel();
            m_key = key;
            start(place, work, worthTrying);
        }
        return m_job ? nullptr : latest();
    }

    /// Takes in the value if the other thread has finished, and says whether it had.
    bool collect() {
        if (!m_job || !m_job->finished)
            return false;
        m_value = std::move(m_job->value);
        m_job.reset();
        return true;
    }

    /// The last value that arrived, whatever its key was.
    const Value* latest() const { return m_value ? &*m_value : nullptr; }
    bool pending() const { return m_job != nullptr; }

    /// Gives up work that is under way. The next `get` starts it again.
    void cancel() {
        if (!m_job)
            return;
        m_job->progress.cancelled = true;
        m_job.reset();
        m_key.reset();
    }

private:
    /// Shared with the thread that does the work.
    struct Job {
        Progress progress;
        std::optional<Value> value;
        std::atomic<bool> finished = false;
    };

    template <class Work>
    void start(const Workplace& place, const Work& work, bool worthTrying) {
        if (!place.pool) {
            m_value = work(Patience());
            return;
        }
        try {
            if (worthTrying) {
                m_value = work(Patience{nullptr, std::max(place.onTheSpot, QDeadlineTimer(1))});
                return;
            }
        } catch (const Cancelled&) {
            // Too slow for this thread.
        }
        m_job = std::make_shared<Job>();
        place.pool->start([job = m_job, work] {
            try {
                checkCancelled(&job->progress);
                job->value = work(Patience{&job->progress});
                job->finished = true;
            } catch (const Cancelled&) {
                // Nobody holds the job any more.
            }
        });
    }

    std::optional<Key> m_key;
    std::optional<Value> m_value;
    std::shared_ptr<Job> m_job;
};

} // namespace polystep
