#pragma once

#include "core/trace/trace.h"
#include "ui/diagram/picture.h"

#include <span>

namespace polystep {

/// The picture at `progress`, from 0 to 1, of these steps. Stepping back runs the same
/// progress from 1 to 0.
/// What a big step compares lights up before anything moves.
Picture inMotion(const Picture& before, const Picture& after, const Trace& trace, StepRange steps,
                 qreal progress);

} // namespace polystep
