#include "core/program/program.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/program/headers.h"
#include "core/program/lanes.h"
#include "core/program/pointer_places.h"
#include "core/program/program_captions.h"
#include "core/program/tool.h"
#include "core/trace/recorder.h"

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
        return ProgramText::tr("Recording ended at the cap of %n steps. Try a shorter input.", nullptr,
                               caps.steps);
    case Cap::Depth:
        return ProgramText::tr("Recording ended at the cap of %n calls within one another.", nullptr,
                               caps.depth);
    case Cap::Blocks:
        return ProgramText::tr("Recording ended at the cap of %n allocations.", nullptr, caps.blocks);
    case Cap::Time:
        return ProgramText::tr("The program reached the cap on time: %1 seconds in all, or %2 at full speed.")
            .arg(QString::number(caps.seconds), QString::number(caps.busySeconds));
    case Cap::Memory:
        return ProgramText::tr("The program reached the cap of %1 MB of memory.").arg(caps.megabytes);
    case Cap::Output:
        break;
    }
    return ProgramText::tr("The output is cut off at the cap of %n bytes.", nullptr, caps.outputBytes);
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

void addProgramPhases(RecordedProgram& recorded, const std::optional<ProgramOperation>& operation) {
    if (!operation)
        return;
    const bool reads =
        std::ranges::any_of(std::span(recorded.steps).first(operation->first), &StepFacts::reads);
    recorded.trace.phases = {{reads ? StepText::mark("read the input") : StepText::mark("set up"), 0},
                             {StepText::mark("the operation"), operation->first}};
    if (operation->last + 1 < recorded.trace.lastStep())
        recorded.trace.phases.push_back({StepText::mark("the rest"), operation->last + 1});
}

void interpretLog(const ProgramJob& job, const DebuggerLog& log, ProgramRun& run, Progress* progress) {
    RecordedProgram recorded = replayLog(job, log, progress);
    markHeaders(recorded);
    const int floatBytes = log.chosen < 0 ? 0 : log.types[log.chosen].floatBytes;
    const double tolerance = floatBytes == 0 ? 0 : floatBytes == 4 ? 1e-5 : 1e-9;
    const auto expected = job.expected ? std::optional(normalized(*job.expected)) : std::nullopt;
    const ResultList result = findResultList(recorded, expected, tolerance);
    checkCancelled(progress);
    recordOutcome(recorded, result);
    placeNodes(recorded, result);
    placePointers(recorded);
    addProgramPhases(recorded, result.operation);

    const Trace& trace = recorded.trace;
    run.openAt = result.operation ? result.operation->first : trace.fatalFault() ? trace.lastStep() : 0;
    if (result.operation) {
        const State start(trace, result.operation->first - (result.operation->frame == 0 ? 1 : 0));
        for (const Chain& operand : result.operation->operands)
            (run.a ? run.b : run.a) = normalized(termsOf(start, operand));
    }
    if (expected)
        run.verdict = log.chosen < 0
                          ? ProgramVerdict{false, ProgramText::tr("The program has no linked list to check.")}
                          : judgeResult(recorded, result, *expected, tolerance);
    narrateProgram(recorded, run.verdict ? run.notices + QStringList(run.verdict->say) : run.notices);
    run.trace = std::make_shared<const Trace>(std::move(recorded.trace));
}

} // namespace

ProgramRun runProgram(const ProgramJob& job, Progress* progress) {
    if (!job.fields.isEmpty() && (job.fields.size() != 3 || job.fields[0] == job.fields[1]))
        throw Refusal(
            ProgramText::tr("Name three different fields: the coefficient, the exponent and the link."));
    findTool("gdb");
    const QTemporaryDir temporary(QDir::temp().absoluteFilePath("polystep-XXXXXX"));
    if (!temporary.isValid())
        throw Failure(ProgramText::tr("Could not make a temporary folder: %1").arg(temporary.errorString()));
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
        run.notices += ProgramText::tr(
            "No node type was found: a struct or class with two numbers and a pointer to its own "
            "type. Only lines and numbers are shown.");
    run.output = QString::fromUtf8(log.output);
    if (log.end.value("exitCode").isDouble())
        run.exitCode = log.end.value("exitCode").toInt();
    run.nodeTypes = log.types;
    run.nodeType = log.chosen;
    interpretLog(job, log, run, progress);
    return run;
}

ProgramRun programNotRun(const ProgramJob& job) {
    ProgramRun run;
    run.fileNames = relativeNames(job.files);
    run.trace = std::make_shared<const Trace>(
        Recorder(joinedListing(job.files), Order::Descending, job.variable).record([](Recorder& recorder) {
            recorder.stepAtLine(
                1, StepText::mark("This program has not been run yet, so there are no steps to show."));
        }));
    return run;
}

QString describe(const Diagnostic& diagnostic, const QStringList& fileNames) {
    const QString text = (diagnostic.error ? ProgramText::tr("error: %1") : ProgramText::tr("warning: %1"))
                             .arg(diagnostic.message);
    return diagnostic.file < 0
               ? text
               : fileNames[diagnostic.file] + ':' + QString::number(diagnostic.line) + ": " + text;
}

QString placeText(const Listing& listing, int line) {
    if (listing.files.size() < 2)
        return ProgramText::tr("line %1").arg(line);
    const ListingFile& file =
        *(std::ranges::upper_bound(listing.files, std::max(line, 1), {}, &ListingFile::firstLine) - 1);
    return ProgramText::tr("%1, line %2").arg(file.name, QString::number(line - file.firstLine + 1));
}

const char* capId(Cap cap) {
    constexpr std::array ids = {"steps", "depth", "blocks", "time", "memory", "output"};
    return ids[size_t(cap)];
}

} // namespace polystep
