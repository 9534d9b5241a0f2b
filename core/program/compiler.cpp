#include "core/program/compiler.h"

#include "core/base/text.h"
#include "core/program/tool.h"

#include <QRegularExpression>

namespace polystep {
namespace {

enum class SourceLanguage { None, C, Cpp };

SourceLanguage languageOfSource(const QString& name) {
    const QString suffix = QFileInfo(name).suffix().toLower();
    return suffix == u"c"                                            ? SourceLanguage::C
           : QStringList{"cpp", "cc", "cxx", "c++"}.contains(suffix) ? SourceLanguage::Cpp
                                                                     : SourceLanguage::None;
}

/// A file that is compiled by itself. Its copy has a plain name, which no tool can take for an option.
struct CompiledUnit {
    QString copy;
    SourceLanguage language = SourceLanguage::C;
    bool voidMain = false;
    QString name;
};

std::vector<CompiledUnit> writeSourceCopies(const ProgramJob& job, const QDir& folder, Build& build) {
    static const QRegularExpression voidMain(R"(\bvoid(\s+main\s*\())");
    const QStringList names = relativeNames(job.files);
    QStringList included;
    for (const SourceFile& file : job.files)
        for (const QString& name : includedNames(file.text))
            included += QFileInfo(name).fileName();

    std::vector<CompiledUnit> units;
    for (qsizetype i = 0; i < names.size(); ++i) {
        if (names.indexOf(names[i]) != i)
            throw Refusal(
                ProgramText::tr("Two files are named %1. Save one under another name.").arg(names[i]));
        QString text = job.files[i].text;
        build.copies.push_back({"src/" + names[i]});
        const SourceLanguage language = languageOfSource(names[i]);
        const bool isCpp = language == SourceLanguage::Cpp;
        if (language != SourceLanguage::None && !included.contains(QFileInfo(names[i]).fileName())) {
            const QString copy = QDir::cleanPath("src/" + QFileInfo(names[i]).path()) +
                                 QString("/polystep-%1.%2").arg(i).arg(isCpp ? "cpp" : "c");
            units.push_back(
                {copy, language, isCpp && text.contains(voidMain), QFileInfo(names[i]).fileName()});
            build.copies.back() += copy;
            if (isCpp)
                text.replace(voidMain, "int \\1");
        }
        for (const QString& copy : build.copies.back())
            putFile(folder, copy, text.toUtf8());
    }
    if (units.empty())
        throw Refusal(ProgramText::tr("A program needs at least one file whose name ends in .c or .cpp."));
    return units;
}

QStringList compilerArguments(const CompiledUnit& unit, const Build& build) {
    QStringList arguments =
        QStringLiteral(
            "-c -g -O0 -Wall -Wno-main -Wno-unknown-pragmas -fmax-errors=20 -fno-diagnostics-show-caret "
            "-fdiagnostics-color=never -fno-stack-protector -fno-omit-frame-pointer -fstack-reuse=none "
            "-Dscanf_s=scanf -Dprintf_s=printf -idirafter support/include")
            .split(' ');
    if (unit.language == SourceLanguage::C)
        arguments += {"-std=gnu17",
                      "-fcommon",
                      "-Wno-error=implicit-function-declaration",
                      "-Wno-error=implicit-int",
                      "-Wno-error=int-conversion",
                      "-Wno-error=incompatible-pointer-types"};
    if (unit.voidMain)
        arguments += "-fpermissive";
    for (const QStringList& copies : build.copies)
        if (const QString path = "-I" + QFileInfo(copies.front()).path(); !arguments.contains(path))
            arguments += path;
    // A failed assertion names the user's file, not its copy.
    return arguments << "-fmacro-prefix-map=" + unit.copy + '=' + QString(unit.name).remove('=') << unit.copy;
}

void readDiagnostics(const QString& messages, const QDir& folder, Build& build) {
    // After the line comes a column from the compiler, or an offset in brackets from newer linkers.
    static const QRegularExpression placed(R"(^(.*?):(\d+):(?:(\d+):|\(\S*\):)? +(.*)$)");
    static const QRegularExpression graded(R"(^(?:fatal )?(error|warning): (.*)$)");
    static const QRegularExpression linker("(undefined reference to .*|multiple definition of [^;]*)");
    Diagnostic lastOwn;
    for (QString line : messages.split('\n')) {
        line.remove(folder.canonicalPath() + '/').remove(QRegularExpression("^\\S*\\bld(\\.\\w+)?: "));
        const QRegularExpressionMatch place = placed.match(line), link = linker.match(line);
        const auto own = std::ranges::find_if(build.copies, [&](const QStringList& copies) {
            return copies.contains(QDir::cleanPath(place.captured(1)));
        });
        // An error inside a library's template belongs to the line that uses it.
        if (own != build.copies.end())
            lastOwn = {true,
                       int(own - build.copies.begin()),
                       place.captured(2).toInt(),
                       place.captured(3).toInt(),
                       {}};
        const QRegularExpressionMatch grade = graded.match(place.captured(4));
        if (!grade.hasMatch() && !link.hasMatch())
            continue;
        Diagnostic diagnostic = own == build.copies.end() && link.hasMatch() ? Diagnostic() : lastOwn;
        diagnostic.error = grade.captured(1) != u"warning";
        diagnostic.message = grade.hasMatch() ? grade.captured(2) : link.captured(1);
        if (diagnostic.error || own != build.copies.end())
            build.diagnostics.push_back(diagnostic);
    }
}

} // namespace

Build buildProgram(const ProgramJob& job, const QDir& folder, const Progress* progress) {
    Build build;
    const std::vector<CompiledUnit> units = writeSourceCopies(job, folder, build);
    const bool anyCpp = std::ranges::count(units, SourceLanguage::Cpp, &CompiledUnit::language) > 0;
    const QDeadlineTimer deadline(qint64(std::max(job.caps.seconds, ProgramCaps().seconds) * 1000));
    const auto run = [&](bool isCpp, const QStringList& arguments) {
        const ToolResult result =
            runTool(findTool(isCpp ? "g++" : "gcc"), arguments, folder, deadline, progress);
        if (result.timedOut)
            throw Refusal(ProgramText::tr("Compiling took more than 20 seconds, which is the limit."));
        readDiagnostics(result.messages, folder, build);
        if (!result.succeeded && std::ranges::none_of(build.diagnostics, &Diagnostic::error))
            build.diagnostics.push_back({.message = result.messages.trimmed().left(1000)});
        return result.succeeded;
    };

    QStringList objects;
    build.succeeded = true;
    for (const CompiledUnit& unit : units) {
        objects += QString::number(objects.size()) + ".o";
        build.succeeded &= run(unit.language == SourceLanguage::Cpp, compilerArguments(unit, build)
                                                                         << "-o" << objects.back());
    }
    build.succeeded = build.succeeded &&
                      run(false, {"-c", "-w", "-fno-builtin", "support/runtime.c", "-o", "runtime.o",
                                  QString("-DMOST_BYTES=%1").arg(qint64(job.caps.megabytes) << 20),
                                  QString("-DMOST_OUTPUT=%1").arg(job.caps.outputBytes)}) &&
                      run(anyCpp, objects + QStringList{"runtime.o", "-no-pie", "-lm", "-o", "program"});
    return build;
}

} // namespace polystep
