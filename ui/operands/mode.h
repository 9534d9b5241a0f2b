#pragma once

#include "core/methods/method.h"

namespace polystep {

/// What the window does with a run.
enum class Mode { Watch, Predict, Drive, FindBug, Compare };

/// As a lesson writes it. `modeFromId` throws Refusal.
QString modeId(Mode mode);
Mode modeFromId(const QString& id);
QString modeTitle(Mode mode);

/// The methods that a mode offers, and the nearest of them to `wanted`.
std::vector<const Method*> methodsFor(Mode mode);
const Method& nearestMethod(Mode mode, const Method& wanted);
/// In Find the bug, a title that does not name the bug.
QString titleIn(Mode mode, const Method& method);

} // namespace polystep
