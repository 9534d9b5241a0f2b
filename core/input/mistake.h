#pragma once

#include "core/input/reader.h"

namespace polystep {

/// Throws an InputError about the characters from `from` up to `to`.
[[noreturn]] void refuseAt(qsizetype from, qsizetype to, const QString& message);

/// A piece of the user's text, short enough for a message.
QString excerptOf(QStringView text);

/// Runs `work`, and gives this place to any Refusal of its that has none.
template <class Work>
auto blaming(qsizetype from, qsizetype to, Work work) {
    try {
        return work();
    } catch (const InputError&) {
        throw;
    } catch (const Refusal& refusal) {
        refuseAt(from, to, refusal.message());
    }
}

} // namespace polystep
