#pragma once

#include "core/lesson/lesson.h"
#include "core/methods/method.h"

namespace polystep {

/// What the window does with a run.
enum class Mode { Watch, Predict, Drive, FindBug, Write, Compare };

/// Those that the user chooses between, in their order.
inline constexpr std::array stepModes = {Mode::Watch, Mode::Predict, Mode::Drive, Mode::FindBug, Mode::Write};

/// As a lesson writes it. `modeFromId` throws Refusal.
QString modeId(Mode mode);
Mode modeFromId(const QString& id);
QString modeTitle(Mode mode);

/// The methods that a mode offers, and the nearest of them to `wanted`.
std::vector<const Method*> methodsFor(Mode mode);
const Method& nearestMethod(Mode mode, const Method& wanted);
/// With the nearest method that its mode offers. Throws Refusal for an unknown method or mode.
RunSource sourceOf(const Slide& slide);

/// In Find the bug, a title that does not name the bug.
QString titleIn(Mode mode, const Method& method);
QString titleIn(Mode mode, const RunSource& source);

} // namespace polystep
