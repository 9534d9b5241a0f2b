#include "core/base/files.h"
#include "core/base/text.h"
#include "core/lesson/lesson.h"
#include "core/lesson/slide_program.h"
#include "core/lesson/stored_range.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace polystep {
namespace {

QByteArray oneLineJson(const QJsonValue& value) {
    return QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact).sliced(1).chopped(1);
}

/// A key and its value, already in JSON.
using LessonMember = std::pair<QString, QByteArray>;

/// One key a line, in an order that suits a reader, where QJsonDocument would sort them by name.
QByteArray lessonObject(std::vector<LessonMember> members, QJsonObject unknown, const QByteArray& indent) {
    for (const LessonMember& member : members)
        unknown.remove(member.first);
    for (auto entry = unknown.constBegin(); entry != unknown.constEnd(); ++entry)
        members.emplace_back(entry.key(), oneLineJson(entry.value()));
    QByteArrayList lines;
    for (const auto& [key, json] : members)
        lines += indent + "  " + oneLineJson(key) + ": " + json;
    return "{\n" + lines.join(",\n") + '\n' + indent + '}';
}

QJsonObject chartObject(const Slide& slide) {
    QJsonObject chart = slide.unknownChartKeys;
    if (const auto& range = slide.chartRange; range && isStorable(range->x) && isStorable(range->y)) {
        chart["x_range"] = QJsonArray{range->x.lo, range->x.hi};
        chart["y_range"] = QJsonArray{range->y.lo, range->y.hi};
    }
    return chart;
}

QByteArray slideJson(const Slide& slide) {
    std::vector<LessonMember> members = {{"title", oneLineJson(slide.title)},
                                         {"note", oneLineJson(slide.note)}};
    if (slide.program)
        members.emplace_back("program", oneLineJson(programToJson(slide.program->job)));
    else if (slide.plot)
        members.emplace_back("plot", oneLineJson(QJsonArray::fromStringList(*slide.plot)));
    else
        members.insert(members.end(),
                       {{"method", oneLineJson(slide.method)},
                        {"a", oneLineJson(slide.a)},
                        {"b", oneLineJson(slide.b)},
                        {"format", oneLineJson(formatIds().at(int(slide.format)))},
                        {"order", oneLineJson(slide.order == Order::Descending ? "desc" : "asc")},
                        {"mode", oneLineJson(slide.mode)}});
    if (slide.mode == u"write")
        members.emplace_back("level", oneLineJson(writeLevelIds().at(int(slide.level))));
    if (slide.listing)
        members.emplace_back("listing", oneLineJson(*slide.listing));
    if (slide.pace != Pace::Lines)
        members.emplace_back("pace", oneLineJson(paceId(slide.pace)));
    members.emplace_back("step", oneLineJson(std::max(0, slide.step)));
    members.emplace_back("chart", oneLineJson(chartObject(slide)));
    return lessonObject(members, slide.unknownKeys, "    ");
}

void checkLessonSize(const QByteArray& json) {
    if (json.size() > lessonBytes)
        throw Refusal(
            LessonText::tr("The lesson would be larger than the limit of 100 MB. Delete slides with very "
                           "long polynomials."));
}

} // namespace

QByteArray serializeLesson(const Lesson& lesson) {
    QByteArray slides;
    int version = 1;
    for (const Slide& slide : lesson.slides) {
        slides += (slides.isEmpty() ? "\n    " : ",\n    ") + slideJson(slide);
        checkLessonSize(slides);
        version = std::max(version, slide.program || slide.plot || slide.listing ? 2 : 1);
    }
    QByteArray json = lessonObject({{"version", oneLineJson(version)},
                                    {"title", oneLineJson(lesson.title)},
                                    {"slides", '[' + slides + "\n  ]"}},
                                   lesson.unknownKeys, "") +
                      '\n';
    checkLessonSize(json);
    return json;
}

void saveLesson(const QString& path, const Lesson& lesson) {
    saveFile(path, serializeLesson(lesson));
}

} // namespace polystep
