#include "core/program/built_program.h"

#include "core/base/files.h"
#include "core/base/refusal.h"
#include "core/base/text.h"
#include "core/input/text_file.h"
#include "core/program/printed_terms.h"
#include "core/program/supplied_main.h"
#include "core/program/tool.h"

#include <QDirIterator>

namespace polystep {

BuiltProgram::BuiltProgram(ProgramJob job, const Progress* progress)
    : m_job(std::move(job)), m_temporary(QDir::temp().absoluteFilePath("polystep-XXXXXX")) {
    if (!m_job.fields.isEmpty() && (m_job.fields.size() != 3 || m_job.fields[0] == m_job.fields[1]))
        throw Refusal(
            ProgramText::tr("Name three different fields: the coefficient, the exponent and the link."));
    findTool("gdb");
    if (!m_temporary.isValid())
        throw Failure(
            ProgramText::tr("Could not make a temporary folder: %1").arg(m_temporary.errorString()));
    const QDir embedded(":/program");
    for (QDirIterator files(embedded.path(), QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        const QString path = files.next();
        putFile(folder(), "support/" + embedded.relativeFilePath(path), embeddedFile(path));
    }
    folder().mkdir("work");
    m_build = buildProgram(m_job, folder(), progress);
    if (m_build.lacksMain)
        supplyMain(progress);
}

// Whether the function wants header nodes is seen by trying it both ways.
void BuiltProgram::supplyMain(const Progress* progress) {
    const std::optional<CallableFunction> function = findCallableFunction(m_job);
    if (!function) {
        m_build.advice = ProgramText::tr("The program has no main. Add one, or write a function that takes "
                                         "two lists and returns a list, for which PolyStep supplies one.");
        return;
    }
    const std::array<Polynomial, 3> results = {
        Polynomial{{5, 2}, {1, 1}, {1, 0}}, {{-1, 2}, {-1, 1}, {1, 0}}, {{6, 4}, {2, 3}, {3, 2}, {1, 1}}};
    m_job.files.emplace_back();
    int tries = 0;
    for (const bool headers :
         {function->seemsToUseHeaders, !function->seemsToUseHeaders, function->seemsToUseHeaders}) {
        m_job.files.back() = suppliedMain(*function, headers);
        m_build = buildProgram(m_job, folder(), progress);
        m_build.remarks +=
            (headers
                 ? ProgramText::tr(
                       "There is no main, so one was supplied. It reads two lists, each as a count and then "
                       "pairs of coefficient and exponent, and calls %1. Each list has a header node.")
                 : ProgramText::tr("There is no main, so one was supplied. It reads two lists, each as a "
                                   "count and then pairs of coefficient and exponent, and calls %1."))
                .arg(function->name);
        if (!m_build.succeeded || ++tries == 3)
            return;
        const QString output = outputOn("2 2 2 1 0\n2 3 2 1 1\n", progress).value_or(QString());
        if (std::ranges::any_of(results,
                                [&](const Polynomial& result) { return printsPolynomial(output, result); }))
            return;
    }
}

std::optional<QString> BuiltProgram::outputOn(const QByteArray& input, const Progress* progress) const {
    constexpr int patienceMs = 1000;
    putFile(folder(), "input", input);
    putFile(folder(), "output", {});
    const ToolResult result = runTool(folder().filePath("program"), {}, QDir(folder().filePath("work")),
                                      QDeadlineTimer(patienceMs), progress);
    if (result.crashed || result.timedOut)
        return std::nullopt;
    return QString::fromUtf8(readFileStart(folder().filePath("output"), m_job.caps.outputBytes));
}

} // namespace polystep
