#pragma once

#include "app/arguments.h"
#include "core/input/reader.h"

namespace polystep {

/// Reads an operand of the command line: text, or @FILE. Throws Refusal, naming the operand or the file.
Reading readOperand(const QString& word, Format format);

/// `polystep read A`: prints how A is understood, and returns the exit code.
int readCommand(const Arguments& arguments);

} // namespace polystep
