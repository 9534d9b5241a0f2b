#pragma once

#include "core/lesson/lesson.h"
#include "ui/export/page.h"

#include <functional>

namespace polystep {

enum class ExportFormat { Pdf, Svg, Png, Gif };

/// By the file's ending. Throws Refusal.
ExportFormat exportFormatOf(const QString& path);

/// The steps from `first` to `last`; with `rounds`, those two and the ends of the rounds between them.
std::vector<int> stepsBetween(const Trace& trace, int first, int last, bool rounds);

/// A section for each slide. A slide for practice is one page that gives no answer away. Throws Refusal,
/// naming the slide.
std::vector<Section> sectionsOf(const Lesson& lesson, bool rounds, Progress* progress = nullptr);

/// Told of each step before it is painted. It may throw Cancelled.
using ExportReport = std::function<void(int done, int total)>;

/// SVG and PNG take the first step only. Throws Refusal for too many pages, or Failure; an existing file is
/// then left whole, as it is on Cancelled.
void exportSections(const QString& path, const std::vector<Section>& sections, const Theme& theme,
                    const ExportReport& report = {});

/// The section's first step, at 1920x1080.
QImage pageImage(const Section& section, const Theme& theme);

} // namespace polystep
