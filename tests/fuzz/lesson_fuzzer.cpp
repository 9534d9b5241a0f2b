#include "core/lesson/lesson.h"

using namespace polystep;

extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size) {
    Lesson lesson;
    try {
        lesson = parseLesson(QByteArray(data, qsizetype(size)));
    } catch (const Refusal&) {
        return 0;
    }
    const QByteArray saved = serializeLesson(lesson);
    if (parseLesson(saved) != lesson)
        qFatal("The lesson changes when it is saved: %s", saved.constData());
    return 0;
}
