#pragma once

#include "core/base/progress.h"
#include "core/lesson/lesson.h"
#include "ui/export/page.h"

namespace polystep {

/// The steps from `first` to `last`; with `rounds`, those two and the ends of the rounds between them.
std::vector<int> stepsBetween(const Trace& trace, int first, int last, bool rounds);

/// A section for each slide. A slide for practice is one page that gives no answer away. No program is run:
/// one that the user has not run is a page of its code. Throws Refusal, naming the slide.
std::vector<ExportSection> sectionsOf(const Lesson& lesson, bool rounds, Progress* progress = nullptr);

/// Throws Refusal if they have more pages than a PDF may.
void checkPages(const std::vector<ExportSection>& sections);

} // namespace polystep
