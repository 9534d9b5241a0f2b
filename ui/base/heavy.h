#pragma once

#include <functional>
#include <memory>

namespace polystep {

/// Runs `disposal` on a thread that does nothing else.
void disposeAside(std::function<void()> disposal);

/// Shares a value that may hold a million numbers. Freeing those takes several frames, so the last owner
/// leaves that to another thread.
template <class T>
std::shared_ptr<T> shareHeavy(T value) {
    return {new T(std::move(value)), [](T* unwanted) { disposeAside([unwanted] { delete unwanted; }); }};
}

} // namespace polystep
