#pragma once

#include "core/program/story.h"

namespace polystep {

/// Gives each step a caption that says what its line changed. The last one ends with `closing`.
void narrateStory(Story& story, const QStringList& closing);

} // namespace polystep
