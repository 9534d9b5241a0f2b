#pragma once

#include "core/input/reader.h"

namespace polystep {

/// One line of numbers for a program's standard input, with the terms in the order given. Auto and
/// Expression give the expression. Throws Refusal for exponents that a dense list cannot hold.
QString toNumberList(const Polynomial& terms, Format format);

} // namespace polystep
