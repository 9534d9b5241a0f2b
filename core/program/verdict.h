#pragma once

#include "core/program/result_list.h"

namespace polystep {

/// Right, wrong, or cannot tell. "Wrong" needs a list or a printed polynomial that is clearly meant as the
/// result.
ProgramVerdict judgeProgram(const RecordedProgram& recorded, const ResultList& result,
                            const Polynomial& expected, double tolerance);

} // namespace polystep
