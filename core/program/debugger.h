#pragma once

#include "core/base/progress.h"
#include "core/program/compiler.h"

#include <QJsonObject>

namespace polystep {

/// What resources/program/tracer.py wrote about a run, and what the program printed.
struct DebuggerLog {
    std::vector<NodeType> types;
    int chosen = -1;
    std::vector<QJsonObject> steps;
    QJsonObject end;
    QByteArray output;
};

/// Runs the built program under gdb. Throws Refusal if it lacks the job's fields, Failure or Cancelled.
DebuggerLog debugProgram(const ProgramJob& job, const Build& build, const QDir& folder,
                         const Progress* progress);

} // namespace polystep
