#pragma once

#include <QString>

namespace polystep {

/// The template for a kind of fault that the tracer reports. If `detailed`, %1 is the guilty pointer as the
/// line writes it, the size of a block, or the name of a signal.
const char* faultSentence(const QString& kind, bool detailed);

} // namespace polystep
