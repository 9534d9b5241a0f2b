#pragma once

#include "core/program/operation.h"

namespace polystep {

/// The list that a program has built, at the step at which it is complete.
struct ResultList {
    Chain nodes;
    int step = 0;
    std::optional<ProgramOperation> operation;
};

/// Of the lists that the operations made or changed, the nearest to `expected`, or else the likeliest.
ResultList findResultList(const RecordedProgram& recorded, const std::optional<Polynomial>& expected,
                          double tolerance);

/// Tells the trace's outcome where the result is, from step to step.
void recordOutcome(RecordedProgram& recorded, const ResultList& result);

ProgramVerdict judgeResult(const RecordedProgram& recorded, const ResultList& result,
                           const Polynomial& expected, double tolerance);

} // namespace polystep
