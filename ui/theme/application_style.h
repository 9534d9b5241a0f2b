#pragma once

#include "ui/theme/theme.h"

namespace polystep {

/// Styles all of the application's widgets, with the fonts that the edition ships, if any.
void applyTheme(const Theme& theme);

/// As the platform's palette was before the first theme replaced it.
bool systemIsDark();

} // namespace polystep
