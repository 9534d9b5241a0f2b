#pragma once

#include <QtGlobal>

namespace polystep {

/// Whose a node, a pointer or a curve is. Each role keeps one colour everywhere.
enum class Role : quint8 { A, B, Result, Scratch };

} // namespace polystep
