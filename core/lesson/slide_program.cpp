#include "core/lesson/slide_program.h"

#include "core/algebra/printing.h"
#include "core/input/reader.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace polystep {
namespace {

/// The files are written out to be compiled, so no name may lead out of the program's folder.
bool isNameInFolder(const QString& name) {
    static const QRegularExpression outside(R"((^|/)\.{0,2}(/|$)|[\\\x00-\x1f])");
    return !name.contains(outside);
}

} // namespace

ProgramJob withoutPaths(ProgramJob job) {
    const QStringList names = relativeNames(job.files);
    for (qsizetype i = 0; i < names.size(); ++i)
        job.files[i] = {'/' + names[i], job.files[i].text};
    return job;
}

QJsonObject programToJson(const ProgramJob& job) {
    QJsonArray files;
    for (const QString& name : relativeNames(job.files))
        files += QJsonObject{{"name", name}, {"text", job.files[files.size()].text}};
    QJsonObject json = {{"files", files}, {"input", QString::fromUtf8(job.input)}};
    if (job.expected)
        json["expect"] = toText(*job.expected);
    if (!job.nodeType.isEmpty())
        json["node"] = QJsonArray::fromStringList(QStringList(job.nodeType) + job.fields);
    return json;
}

std::optional<ProgramJob> programFromJson(const QJsonObject& json) {
    ProgramJob job;
    for (const QJsonArray files = json["files"].toArray(); const QJsonValue file : files) {
        if (!isNameInFolder(file["name"].toString()) || !file["text"].isString())
            return std::nullopt;
        job.files.push_back({'/' + file["name"].toString(), file["text"].toString()});
    }
    job.input = json["input"].toString().toUtf8();
    const QStringList node = json["node"].toVariant().toStringList();
    job.nodeType = node.value(0);
    job.fields = node.mid(1);
    try {
        if (json.contains("expect"))
            job.expected = readPolynomial(json["expect"].toString()).terms;
    } catch (const InputError&) {
        return std::nullopt;
    }
    if (job.files.empty() || job.files.size() > mostSourceFiles)
        return std::nullopt;
    return withoutPaths(job);
}

} // namespace polystep
