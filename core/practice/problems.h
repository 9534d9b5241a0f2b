#pragma once

#include "core/run/run.h"

namespace polystep {

/// A problem's number has four digits. The first is its size, from 1 to 3.
constexpr int firstProblem = 1000;
constexpr int lastProblem = 3999;

/// Operands as text.
struct Problem {
    QString a, b;
};

/// Operands that meet as many of the method's branches as one run can, and that expose a planted bug. The
/// same number gives the same problem on every machine, in either order and in every release.
Problem makeProblem(const Method& method, int number);

/// The bug that a problem number stands for.
const Bug& bugOfProblem(int number);

/// Whether the run has a fault or a wrong result.
bool goesWrong(const Trace& trace);

} // namespace polystep
