#pragma once

#include "ui/export/exporting.h"

class QWidget;

namespace polystep {

/// These ask what they need to, show progress with Cancel, and report any problem.
/// `run` holds the step on screen as its only step.
void exportRunWithDialog(QWidget* parent, const ExportSection& run, const Theme& theme, ExportFormat format);
void exportLessonWithDialog(QWidget* parent, const Lesson& lesson, const Theme& theme);

} // namespace polystep
