#pragma once

#include "core/program/recorded_program.h"

namespace polystep {

/// Gives each step a caption that says what its line changed. The last one ends with `closing`.
void narrateProgram(RecordedProgram& recorded, const QStringList& closing);

} // namespace polystep
