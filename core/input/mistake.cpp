#include "core/input/mistake.h"

#include "core/algebra/printing.h"
#include "core/base/text.h"

namespace polystep {
namespace {

QString withoutControls(QStringView text) {
    QString shown = text.toString();
    for (QChar& c : shown)
        if (c.category() == QChar::Other_Control)
            c = ' ';
    return shown;
}

qsizetype terminalColumns(QStringView text) {
    qsizetype columns = 0;
    for (const QChar c : text) {
        const char16_t u = c.unicode();
        const bool wide = (u >= 0x2E80 && u <= 0xD7A3) || (u >= 0xFF01 && u <= 0xFF60);
        columns += wide ? 2 : c.isLowSurrogate() || c.category() == QChar::Other_Format ? 0 : 1;
    }
    return columns;
}

QString placeOf(const InputError& error, QStringView text) {
    constexpr qsizetype reach = 36;
    const qsizetype at = std::min(error.position, text.size());
    const qsizetype lineStart = text.first(at).lastIndexOf(u'\n') + 1;
    const qsizetype lineBreak = text.indexOf(u'\n', at);
    const qsizetype lineEnd = lineBreak < 0 ? text.size() : lineBreak;
    const qsizetype from = std::max(lineStart, at - reach);
    const QString before = (from > lineStart ? "..." : "") + withoutControls(text.sliced(from, at - from));
    const QString rest = withoutControls(text.sliced(at, std::min(lineEnd - at, reach)));
    const QString column = QString::number(at - lineStart + 1);
    const QString heading = text.trimmed().contains(u'\n')
                                ? InputText::tr("At line %1, column %2:")
                                      .arg(QString::number(text.first(at).count(u'\n') + 1), column)
                                : InputText::tr("At position %1:").arg(column);
    return heading + "\n  " + before + rest + (lineEnd - at > reach ? "..." : "") + "\n  " +
           QString(terminalColumns(before), ' ') +
           QString(std::max<qsizetype>(1, terminalColumns(rest.left(error.length))), '^');
}

} // namespace

void refuseAt(qsizetype from, qsizetype to, const QString& message) {
    InputError error(message);
    error.position = from;
    error.length = to - from;
    throw std::move(error);
}

QString excerptOf(QStringView text) {
    constexpr qsizetype room = 24;
    return text.size() <= room ? withoutControls(text) : withoutControls(text.first(room)) + "...";
}

QString describe(const InputError& error, const QString& text) {
    QString whole = error.message();
    if (error.position >= 0)
        whole += '\n' + placeOf(error, text);
    for (const Alternative& alternative : error.alternatives)
        whole += QStringLiteral("\n  --format %1 (%2): %3")
                     .arg(formatIds().at(int(alternative.format)), alternative.title,
                          toText(normalized(alternative.terms), {Notation::Ascii, "x", 12, 30}));
    return whole;
}

} // namespace polystep
