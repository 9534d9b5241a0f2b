#pragma once

#include "core/base/progress.h"
#include "core/lesson/lesson.h"
#include "ui/export/page.h"

namespace polystep {

/// Which steps get a page: every line, every big step, or the end of every round.
enum class Stride { Lines, Big, Rounds };

/// Gives the section those from `first` to `last`, and these two as well.
void chooseSteps(ExportSection& section, int first, int last, Stride stride);

/// A section for each slide, at its own pace unless a `stride` is given. A slide for practice is one page
/// that gives no answer away. No program is run: one that the user has not run is a page of its code. Throws
/// Refusal, naming the slide.
std::vector<ExportSection> sectionsOf(const Lesson& lesson, std::optional<Stride> stride,
                                      Progress* progress = nullptr);

/// Throws Refusal if they have more pages than a PDF may.
void checkPages(const std::vector<ExportSection>& sections, bool ofLesson = false);

} // namespace polystep
