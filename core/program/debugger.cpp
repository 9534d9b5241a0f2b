#include "core/program/debugger.h"

#include "core/base/text.h"
#include "core/program/tool.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QScopeGuard>

namespace polystep {
namespace {

QByteArray tracerRequest(const ProgramJob& job, const Build& build) {
    QJsonArray files;
    for (const QStringList& copies : build.copies)
        files.append(QJsonArray::fromStringList(copies));
    const ProgramCaps& caps = job.caps;
    return QJsonDocument(QJsonObject{{"files", files},
                                     {"type", job.nodeType},
                                     {"fields", QJsonArray::fromStringList(job.fields)},
                                     {"caps", QJsonObject{{"seconds", caps.seconds},
                                                          {"busySeconds", caps.busySeconds},
                                                          {"steps", caps.steps},
                                                          {"depth", caps.depth},
                                                          {"blocks", caps.blocks},
                                                          {"turns", caps.turns},
                                                          {"idleTurns", caps.idleTurns}}}})
        .toJson();
}

QByteArray bytesIfThere(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

DebuggerLog readTracerLog(const QDir& folder) {
    DebuggerLog log;
    for (const QByteArray& line : bytesIfThere(folder.filePath("log")).split('\n')) {
        const QJsonObject record = QJsonDocument::fromJson(line).object();
        if (record.contains("step"))
            log.steps.push_back(record);
        else if (record.contains("end") || record.contains("error"))
            log.end = record;
        for (const QJsonValue type : record["types"].toArray()) {
            const auto names = [&](const char* key) { return type[key].toVariant().toStringList(); };
            log.types.push_back({type["name"].toString(), names("numbers"), names("links"), names("fields"),
                                 type["floatBytes"].toInt()});
            log.chosen = record["chosen"].toInt();
        }
    }
    log.output = bytesIfThere(folder.filePath("output"));
    return log;
}

[[noreturn]] void refuseFields(const ProgramJob& job, const std::vector<NodeType>& types) {
    QStringList sentences = {
        ProgramText::tr("The program has no node type with the fields %1.").arg(job.fields.join(", "))};
    for (const NodeType& type : types)
        sentences += ProgramText::tr("%1 has the numbers %2 and the links %3.")
                         .arg(type.name, type.numbers.join(", "), type.links.join(", "));
    throw Refusal(sentences.join(' '));
}

} // namespace

DebuggerLog debugProgram(const ProgramJob& job, const Build& build, const QDir& folder,
                         const Progress* progress) {
    putFile(folder, "request.json", tracerRequest(job, build));
    putFile(folder, "input", job.input);
    putFile(folder, "output", {});
    folder.mkdir("work");
    ToolResult result;
    {
        // gdb gives the program a process group of its own, in which its children stay.
        const auto endChildren =
            qScopeGuard([&] { killProcessGroup(bytesIfThere(folder.filePath("process")).toLongLong()); });
        constexpr double graceSeconds = 15;
        result = runTool(findTool("gdb"),
                         {"-nx", "-batch", "-iex", "set auto-load off", "-iex", "set debuginfod enabled off",
                          "-iex", "set debug-file-directory support", "-ex",
                          "python import sys; sys.path.insert(0, 'support'); import tracer; tracer.main()",
                          "./program"},
                         folder, QDeadlineTimer(qint64((job.caps.seconds + graceSeconds) * 1000)), progress);
    }
    DebuggerLog log = readTracerLog(folder);
    if (!QFileInfo::exists(folder.filePath("log")) && result.messages.contains("Python"))
        throw Failure(ProgramText::tr(
            "This gdb cannot run Python scripts. On Debian or Ubuntu, install gdb in place of "
            "gdb-minimal."));
    if (log.end.contains("refused"))
        refuseFields(job, log.types);
    if (log.steps.empty() || log.end.contains("error") || (log.end.isEmpty() && !result.timedOut))
        throw Failure(
            ProgramText::tr("gdb could not follow the program: %1")
                .arg((result.messages.right(400) + log.end["error"].toString().right(800)).trimmed()));
    if (log.end.isEmpty())
        log.end["stoppedBy"] = "time";
    return log;
}

} // namespace polystep
