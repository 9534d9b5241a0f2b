#include "ui/base/task.h"

#include <QScopeGuard>

#include <algorithm>

namespace polystep {

Task::~Task() {
    cancel();
    m_running.clear();
}

void Task::start(Work work, int patienceMs) {
    cancel();
    const auto progress = m_current = std::make_shared<Progress>();
    auto result = std::async(std::launch::async, [this, progress, work = std::move(work)]() -> Delivery {
        const auto announce = qScopeGuard([&] {
            QMetaObject::invokeMethod(
                this, [this, progress] { collect(progress); }, Qt::QueuedConnection);
        });
        try {
            return work(*progress);
        } catch (const Cancelled&) {
            return {};
        }
    });
    const bool ready = result.wait_for(std::chrono::milliseconds(patienceMs)) == std::future_status::ready;
    m_running.push_back({progress, std::move(result)});
    if (ready && patienceMs > 0)
        collect(progress);
}

void Task::cancel() {
    if (m_current)
        std::exchange(m_current, nullptr)->cancelled = true;
}

void Task::collect(const std::shared_ptr<Progress>& progress) {
    const auto running = std::ranges::find(m_running, progress, &Running::progress);
    if (running == m_running.end())
        return;
    const Delivery deliver = running->result.get();
    m_running.erase(running);
    if (progress != m_current)
        return;
    m_current = nullptr;
    if (deliver)
        deliver();
}

} // namespace polystep
