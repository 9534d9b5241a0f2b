#include "core/program/supplied_main.h"

#include "core/base/files.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace polystep {
namespace {

QString withoutComments(QString text) {
    static const QRegularExpression comment(R"(//[^\n]*|/\*.*?\*/)",
                                            QRegularExpression::DotMatchesEverythingOption);
    return text.replace(comment, " ");
}

/// Those of the first struct that has two numbers and a pointer.
QStringList guessedFields(const QString& text) {
    static const QRegularExpression body(R"(\b(?:struct|class)\s+\w+\s*\{([^{}]*))"),
        member(R"((\*?)\s*(\w+)\s*(?:=[^,;]*)?(?:,|;))");
    static const QRegularExpression number(R"(\b(int|long|short|float|double)\b)"),
        exponent("exp|pow|deg|ind|zhishu|^e$", QRegularExpression::CaseInsensitiveOption);
    for (const QRegularExpressionMatch& type : body.globalMatch(text)) {
        QStringList numbers, links;
        for (const QString& declaration : type.captured(1).split(';'))
            for (const QRegularExpressionMatch& match : member.globalMatch(declaration + ';'))
                if (!declaration.contains('('))
                    (declaration.contains(number) ? numbers : links) += match.captured(2);
        if (numbers.size() != 2 || links.isEmpty())
            continue;
        if (numbers[0].contains(exponent))
            numbers.swapItemsAt(0, 1);
        return numbers << (links.contains("next") ? "next" : links.front());
    }
    return {};
}

} // namespace

std::optional<CallableFunction> findCallableFunction(const ProgramJob& job) {
    static const QRegularExpression header(
        R"(((?:struct\s+)?\w+)(\s*\*\s*|\s+)(\w+)\s*\(\s*(?:const\s+)?\1[\s*&]+(\w+)\s*,\s*(?:const\s+)?\1[\s*&]+\w+\s*\)\s*\{)");
    static const QRegularExpression arithmetic("add|sum|plus|sub|mul",
                                               QRegularExpression::CaseInsensitiveOption);
    QString all;
    for (const SourceFile& file : job.files)
        all += withoutComments(file.text);
    const QStringList fields = job.fields.isEmpty() ? guessedFields(all) : job.fields;
    const QStringList names = relativeNames(job.files);
    std::optional<CallableFunction> found;
    for (qsizetype i = 0; i < names.size() && !fields.isEmpty(); ++i) {
        const QString text = withoutComments(job.files[i].text);
        for (const QRegularExpressionMatch& match : header.globalMatch(text)) {
            if (found && found->name.contains(arithmetic) && !match.captured(3).contains(arithmetic))
                continue;
            const QString start =
                text.mid(match.capturedEnd()).section(QRegularExpression(R"(\b(while|for|if)\b)"), 0, 0);
            found = {names[i], match.captured(3),
                     match.captured(1) + (match.captured(2).contains('*') ? " *" : " "), fields,
                     start.simplified().remove(' ').contains(match.captured(4) + "->" + fields[2])};
        }
    }
    return found;
}

SourceFile suppliedMain(const CallableFunction& function, bool headers) {
    QString text = QString::fromUtf8(embeddedFile(":/program/supplied_main.txt"));
    const std::pair<const char*, QString> parts[] = {
        {"@list ", function.pointerType}, {"@call", function.name},      {"@coef", function.fields[0]},
        {"@exp", function.fields[1]},     {"@next", function.fields[2]}, {"@headers", headers ? "1" : "0"},
        {"@file", function.file}};
    for (const auto& [mark, part] : parts)
        text.replace(mark, part);
    return {"supplied-main." + QFileInfo(function.file).suffix(), text};
}

} // namespace polystep
