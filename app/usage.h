#pragma once

#include <QString>

namespace polystep {

/// The text of `--help`.
QString usage();

} // namespace polystep
