#pragma once

#include "ui/diagram/picture.h"

#include <span>

namespace polystep {

/// The picture at `progress`, from 0 to 1, of the step with these events. Stepping back runs the same
/// progress from 1 to 0.
Picture inMotion(const Picture& before, const Picture& after, std::span<const Event> events, qreal progress);

} // namespace polystep
