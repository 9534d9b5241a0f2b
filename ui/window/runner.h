#pragma once

#include "core/lesson/lesson.h"
#include "ui/watch/showing.h"

namespace polystep {

/// What came of reading and running a slide.
struct Attempt {
    Job job;
    std::array<std::optional<InputError>, 2> errors;
    std::array<QString, 2> readings;
    QString refusal; ///< Why two good operands could not be run.
    bool readable = false;
    Showing showing; ///< Has no stage unless it ran.
};

/// Reads the operands and, if asked to, records the run. For any thread. Throws only Cancelled.
Attempt attemptSlide(const Slide& slide, Arrangement arrangement, bool record, Progress& progress);

} // namespace polystep
