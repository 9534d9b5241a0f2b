#include "app/export_command.h"

#include "app/job_arguments.h"
#include "core/base/text.h"
#include "ui/export/exporting.h"
#include "ui/state/mode.h"

namespace polystep {
namespace {

ExportSection sectionOfRun(const Arguments& arguments, ExportFormat format) {
    const bool still = format == ExportFormat::Svg || format == ExportFormat::Png;
    if ((still || arguments.has("--step")) && (arguments.has("--steps") || arguments.has("--rounds")))
        throw Refusal(CommandText::tr(
            "--steps and --rounds are for many steps, as .pdf or .gif. For one, give --step alone."));
    const Job job = readJobArguments(arguments).job;
    ExportSection section = {shownRunOf(job, Arrangement::LinedUp)};
    section.title = titleIn(Mode::Watch, *job.method);
    const Trace& trace = section.shownRun.trace();
    int last = trace.lastStep();
    int first = still ? last : 0;
    if (arguments.has("--step"))
        first = last = readStep("--step", arguments.value("--step"), last);
    if (arguments.has("--steps")) {
        const QStringList ends = arguments.value("--steps").split(':');
        if (ends.size() == 2) {
            first = readStep("--steps", ends[0], last);
            last = readStep("--steps", ends[1], last);
        }
        if (ends.size() != 2 || first > last)
            throw Refusal(CommandText::tr("--steps takes FROM:TO, such as 10:25, with the smaller first."));
    }
    section.steps = stepsBetween(trace, first, last, arguments.has("--rounds"));
    return section;
}

} // namespace

int exportCommand(const Arguments& arguments) {
    if (!arguments.has("-o"))
        throw Refusal(CommandText::tr("Name the file to write with -o, as in: -o steps.pdf"));
    const QString path = arguments.value("-o");
    const ExportFormat format = exportFormatOf(path);
    const Theme theme = arguments.has("--dark") ? Theme::night() : Theme::light();
    if (const QString source = arguments.words().value(1);
        arguments.words().size() == 2 && source.contains('.')) {
        arguments.allowOnly({"-o", "--rounds", "--dark"});
        if (format != ExportFormat::Pdf)
            throw Refusal(CommandText::tr("A lesson is exported as one .pdf file."));
        exportSections(path, sectionsOf(loadLesson(source), arguments.has("--rounds")), theme);
    } else {
        arguments.allowOnly({"-o", "--step", "--steps", "--rounds", "--dark", "--order", "--format"});
        exportSections(path, {sectionOfRun(arguments, format)}, theme);
    }
    return 0;
}

} // namespace polystep
