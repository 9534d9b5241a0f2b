#include "core/lesson/lecture.h"

#include "core/base/language.h"

namespace polystep {

Lesson readyCourse() {
    return loadLesson(localizedResource(":/examples/course", ".polystep"));
}

Lesson readyLecture() {
    return loadLesson(localizedResource(":/examples/lecture", ".polystep"));
}

} // namespace polystep
