#pragma once

#include "core/trace/trace.h"

#include <QJsonObject>

namespace polystep {

/// What came of trying a listing or a program on many operands.
struct CheckVerdict {
    std::optional<bool> correct; ///< Nothing if PolyStep cannot tell.
    int tried = 0;
    QString say = {};
    // The rest are those of the smallest operands that fail.
    QString a = {}, b = {};
    TracePtr trace = {};
    std::optional<int> step = {};
};

/// The object that both kinds of check print.
QJsonObject checkJson(const CheckVerdict& verdict);

} // namespace polystep
