#pragma once

#include "core/base/refusal.h"

#include <QObject>

#include <functional>
#include <future>
#include <list>

namespace polystep {

/// Runs one piece of work at a time off the GUI thread. Starting another supersedes it: it is told to stop,
/// and its result is never delivered.
class Task : public QObject {
public:
    /// Work returns what is to be done with its result, which then runs on the GUI thread. It catches its own
    /// UserErrors; Cancelled is caught here.
    using Delivery = std::function<void()>;
    using Work = std::function<Delivery(Progress&)>;

    using QObject::QObject;
    /// Cancels, and waits for the threads to end.
    ~Task() override;

    /// Waits up to `patienceMs` first, so that quick work is delivered before this returns.
    void start(Work work, int patienceMs = 0);
    void cancel();

    bool isRunning() const { return m_current != nullptr; }
    qint64 done() const { return m_current ? m_current->done.load() : 0; }

private:
    struct Running {
        std::shared_ptr<Progress> progress;
        std::future<Delivery> result;
    };

    void collect(const std::shared_ptr<Progress>& progress);

    std::shared_ptr<Progress> m_current;
    std::list<Running> m_running;
};

} // namespace polystep
