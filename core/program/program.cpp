#include "core/program/program.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/program/headers.h"
#include "core/program/lanes.h"
#include "core/program/narration.h"
#include "core/program/roots.h"
#include "core/program/tool.h"

#include <QDirIterator>
#include <QTemporaryDir>

namespace polystep {
namespace {

void unpackSupportFiles(const QDir& folder) {
    const QDir embedded(":/program");
    for (QDirIterator files(embedded.path(), QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        const QString path = files.next();
        putFile(folder, "support/" + embedded.relativeFilePath(path), embeddedFile(path));
    }
}

QString capNotice(Cap cap, const ProgramCaps& caps) {
    switch (cap) {
    case Cap::Steps:
        return Text::tr("Recording ended at the cap of %1 steps. Try a shorter input.").arg(caps.steps);
    case Cap::Depth:
        return Text::tr("Recording ended at the cap of %1 calls within one another.").arg(caps.depth);
    case Cap::Blocks:
        return Text::tr("Recording ended at the cap of %1 allocations.").arg(caps.blocks);
    case Cap::Time:
        return Text::tr("The program reached the cap on time: %1 seconds in all, or %2 at full speed.")
            .arg(QString::number(caps.seconds), QString::number(caps.patience));
    case Cap::Memory:
        return Text::tr("The program reached the cap of %1 MB of memory.").arg(caps.megabytes);
    case Cap::Output:
        break;
    }
    return Text::tr("The output is cut off at the cap of %1 bytes.").arg(caps.outputBytes);
}

/// Also cuts the output to its cap.
std::vector<Cap> capsReached(DebuggerLog& log, const ProgramCaps& caps) {
    std::vector<Cap> reached;
    const bool ranOutOfMemory = log.end.value("fault")["kind"] == "endless-memory";
    for (const Cap cap : {Cap::Steps, Cap::Depth, Cap::Blocks, Cap::Time, Cap::Memory})
        if (log.end.value("cap") == capId(cap) || log.end.value("stoppedBy") == capId(cap) ||
            (cap == Cap::Memory && ranOutOfMemory))
            reached.push_back(cap);
    if (log.output.size() > caps.outputBytes)
        reached.push_back(Cap::Output);
    log.output.truncate(caps.outputBytes);
    return reached;
}

void addProgramPhases(Story& story, const std::optional<ProgramOperation>& operation) {
    if (!operation)
        return;
    const bool reads = std::ranges::any_of(std::span(story.steps).first(operation->first), &StepFacts::reads);
    story.trace.phases = {{reads ? Text::mark("read the input") : Text::mark("set up"), 0},
                          {Text::mark("the operation"), operation->first}};
    if (operation->last + 1 < story.trace.lastStep())
        story.trace.phases.push_back({Text::mark("the rest"), operation->last + 1});
}

void interpretLog(const ProgramJob& job, const DebuggerLog& log, ProgramRun& run, Progress* progress) {
    Story story = replayLog(job, log, progress);
    markHeaders(story);
    const int floatBytes = log.chosen < 0 ? 0 : log.types[log.chosen].floatBytes;
    const double tolerance = floatBytes == 0 ? 0 : floatBytes == 4 ? 1e-5 : 1e-9;
    const auto expected = job.expected ? std::optional(normalized(*job.expected)) : std::nullopt;
    const ResultList result = findResultList(story, expected, tolerance);
    checkCancelled(progress);
    recordOutcome(story, result);
    stageNodes(story, result);
    stagePointers(story);
    addProgramPhases(story, result.operation);

    const Trace& trace = story.trace;
    run.openAt = result.operation ? result.operation->first : trace.fatalFault() ? trace.lastStep() : 0;
    if (result.operation) {
        const State start(trace, result.operation->first - (result.operation->frame == 0 ? 1 : 0));
        for (const Chain& operand : result.operation->operands)
            (run.a ? run.b : run.a) = normalized(termsOf(start, operand));
    }
    if (expected)
        run.verdict = log.chosen < 0
                          ? ProgramVerdict{false, Text::tr("The program has no linked list to check.")}
                          : judgeResult(story, result, *expected, tolerance);
    narrateStory(story, run.verdict ? run.notices + QStringList(run.verdict->say) : run.notices);
    run.trace = std::make_shared<const Trace>(std::move(story.trace));
}

} // namespace

ProgramRun runProgram(const ProgramJob& job, Progress* progress) {
    if (!job.fields.isEmpty() && (job.fields.size() != 3 || job.fields[0] == job.fields[1]))
        throw Refusal(Text::tr("Name three different fields: the coefficient, the exponent and the link."));
    findTool("gdb");
    const QTemporaryDir temporary(QDir::temp().absoluteFilePath("polystep-XXXXXX"));
    if (!temporary.isValid())
        throw Failure(Text::tr("Could not make a temporary folder: %1").arg(temporary.errorString()));
    const QDir folder(temporary.path());
    unpackSupportFiles(folder);

    ProgramRun run;
    run.fileNames = relativeNames(job.files);
    const Build build = buildProgram(job, folder, progress);
    run.diagnostics = build.diagnostics;
    if (!build.succeeded)
        return run;

    DebuggerLog log = debugProgram(job, build, folder, progress);
    run.caps = capsReached(log, job.caps);
    for (const Cap cap : run.caps)
        run.notices += capNotice(cap, job.caps);
    if (log.chosen < 0)
        run.notices +=
            Text::tr("No node type was found: a struct or class with two numbers and a pointer to its own "
                     "type. Only lines and numbers are shown.");
    run.output = QString::fromUtf8(log.output);
    if (log.end.value("exitCode").isDouble())
        run.exitCode = log.end.value("exitCode").toInt();
    run.nodeTypes = log.types;
    run.nodeType = log.chosen;
    interpretLog(job, log, run, progress);
    return run;
}

QString describe(const Diagnostic& diagnostic, const QStringList& fileNames) {
    const QString text =
        (diagnostic.error ? Text::tr("error: %1") : Text::tr("warning: %1")).arg(diagnostic.message);
    return diagnostic.file < 0
               ? text
               : fileNames[diagnostic.file] + ':' + QString::number(diagnostic.line) + ": " + text;
}

QString placeText(const Listing& listing, int line) {
    if (listing.files.size() < 2)
        return Text::tr("line %1").arg(line);
    const ListingFile& file =
        *(std::ranges::upper_bound(listing.files, std::max(line, 1), {}, &ListingFile::firstLine) - 1);
    return Text::tr("%1, line %2").arg(file.name, QString::number(line - file.firstLine + 1));
}

const char* capId(Cap cap) {
    constexpr std::array ids = {"steps", "depth", "blocks", "time", "memory", "output"};
    return ids[size_t(cap)];
}

} // namespace polystep
