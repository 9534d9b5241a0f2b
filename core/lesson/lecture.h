#pragma once

#include "core/lesson/lesson.h"

namespace polystep {

/// The lecture on the whole topic that comes with the program, in the user's language where it has one.
Lesson readyLecture();
/// The tasks that take a student from reading a list to writing the code.
Lesson readyCourse();

} // namespace polystep
