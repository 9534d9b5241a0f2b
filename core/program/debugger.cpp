#include "core/program/debugger.h"

#include "core/base/text.h"
#include "core/program/tool.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QScopeGuard>

namespace polystep {
namespace {

/// What differs between the runs of one job.
struct TracerChoices {
    int fill = 0xfe;     ///< The byte that memory holds until it is set.
    int typesToSkip = 0; ///< So many of the likeliest node types turned out never to be made.
};

QByteArray tracerRequest(const ProgramJob& job, const Build& build, TracerChoices choices) {
    QJsonArray files;
    for (const QStringList& copies : build.copies)
        files.append(QJsonArray::fromStringList(copies));
    const ProgramCaps& caps = job.caps;
    return QJsonDocument(QJsonObject{{"files", files},
                                     {"type", job.nodeType},
                                     {"fill", choices.fill},
                                     {"skip", choices.typesToSkip},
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

DebuggerLog debugOnce(const ProgramJob& job, const Build& build, const QDir& folder, TracerChoices choices,
                      const Progress* progress) {
    putFile(folder, "request.json", tracerRequest(job, build, choices));
    putFile(folder, "input", job.input);
    putFile(folder, "output", {});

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
    if (log.steps.empty() && result.messages.contains("ptrace"))
        throw Failure(ProgramText::tr("This system does not let gdb follow a program. In a container, start "
                                      "it with --cap-add=SYS_PTRACE. Elsewhere, ask its administrator to "
                                      "allow ptrace. Write needs no debugger."));
    if (log.end.contains("refused"))
        refuseFields(job, log.types);
    if (log.steps.empty() || log.end.contains("error") || (log.end.isEmpty() && !result.timedOut))
        throw Failure(
            ProgramText::tr("gdb could not follow the program. Try it as one plain C file, or with a shorter "
                            "input. gdb said: %1")
                .arg((result.messages.right(400) + log.end["error"].toString().right(800)).trimmed()));
    if (log.end.isEmpty())
        log.end["stoppedBy"] = "time";
    return log;
}

bool makesNodes(const DebuggerLog& log) {
    return std::ranges::any_of(log.steps, [](const QJsonObject& step) {
        const QJsonArray changes = step["changes"].toArray();
        return std::any_of(changes.begin(), changes.end(),
                           [](const QJsonValue& change) { return change[0] == "node"; });
    });
}

bool namesUnset(const QJsonObject& step) {
    return step.contains("unset");
}

/// Two runs that differ only in what unset memory holds part ways where that is used. The log then ends
/// there, or at the last line before it that names an unset number.
void endAtUnsetValue(DebuggerLog& log, const DebuggerLog& other) {
    const auto isSame = [&](const QJsonObject& a, const QJsonObject& b) {
        const auto printed = [](const QByteArray& output, const QJsonObject& step) {
            return QByteArrayView(output).first(std::min<qsizetype>(step["output"].toInt(), output.size()));
        };
        return a["place"] == b["place"] && a["next"] == b["next"] && a["changes"] == b["changes"] &&
               printed(log.output, a) == printed(other.output, b);
    };
    const auto [parting, theirs] = std::ranges::mismatch(log.steps, other.steps, isSame);
    if (parting == log.steps.end() || theirs == other.steps.end())
        return;
    const auto culprit = std::find_if(std::reverse_iterator(parting + 1), log.steps.rend() - 1, namesUnset);
    // What a failed read leaves unset is not the program's mistake.
    if (culprit == log.steps.rend() - 1 ||
        std::any_of(culprit, log.steps.rend(),
                    [](const QJsonObject& step) { return step["failed"].toBool(); }))
        return;
    const QJsonObject& before = culprit[1];
    QJsonArray leaks;
    for (const QJsonValue leak : log.end["leaks"].toArray())
        if (leak[0].toInt() < log.steps.rend() - culprit - 1)
            leaks += leak;
    log.end = {{"end", true},
               {"leaks", leaks},
               {"fault", QJsonObject{{"kind", "unset-value"}, {"name", culprit->value("unset")}}}};
    *culprit = {{"step", "fault"},
                {"place", culprit->value("place")},
                {"depth", before["depth"]},
                {"output", before["output"]}};
    log.steps.erase(culprit.base(), log.steps.end());
    log.output.truncate(before["output"].toInt());
}

} // namespace

DebuggerLog debugProgram(const ProgramJob& job, const Build& build, const QDir& folder,
                         const Progress* progress) {
    TracerChoices choices;
    DebuggerLog log = debugOnce(job, build, folder, choices, progress);
    constexpr int mostTypesTried = 3;
    const bool guesses = job.nodeType.isEmpty() && job.fields.isEmpty();
    while (guesses && log.chosen >= 0 && !makesNodes(log) && !log.end.contains("fault") &&
           ++choices.typesToSkip <= mostTypesTried)
        log = debugOnce(job, build, folder, choices, progress);
    if (std::ranges::any_of(log.steps, namesUnset)) {
        constexpr int otherFill = 0x3f;
        choices.fill = otherFill;
        endAtUnsetValue(log, debugOnce(job, build, folder, choices, progress));
    }
    return log;
}

} // namespace polystep
