#pragma once

#include "core/trace/trace.h"

#include <QJsonObject>

#include <functional>

namespace polystep {

/// Each fault, with its step and its line.
QJsonArray faultsJson(const Trace& trace);

/// The object that `polystep run --json` prints.
QJsonObject summaryJson(const Trace& trace);

/// Streams the object that `polystep trace --json` prints, with the keys of `extra` too.
void writeTraceJson(const Trace& trace, const std::function<void(const QByteArray&)>& write,
                    const QJsonObject& extra = {});

} // namespace polystep
