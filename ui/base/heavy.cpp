#include "ui/base/heavy.h"

#include <QThreadPool>

namespace polystep {
namespace {

/// Not Qt's global pool, for which painting may wait.
struct DisposalPool : QThreadPool {
    DisposalPool() { setMaxThreadCount(1); }
};

Q_GLOBAL_STATIC(DisposalPool, disposalPool)

} // namespace

void disposeAside(std::function<void()> disposal) {
    if (QThreadPool* pool = disposalPool; pool && !pool->contains(QThread::currentThread()))
        pool->start(std::move(disposal));
    else
        disposal();
}

} // namespace polystep
