#include "core/input/text_file.h"

#include "core/base/code_page.h"
#include "core/base/limits.h"
#include "core/base/refusal.h"
#include "core/base/text.h"

#include <QFile>
#include <QRegularExpression>
#include <QStringDecoder>

#include <algorithm>
#include <optional>

namespace polystep {
namespace {

[[noreturn]] void refuseAsBinary() {
    throw Refusal(
        InputText::tr("This is not plain text, or it is damaged. Save it as text or CSV, in UTF-8."));
}

std::optional<QString> decodedAs(QStringDecoder decoder, const QByteArray& bytes) {

    QString text = decoder.decode(bytes);
    return decoder.hasError() ? std::nullopt : std::optional(std::move(text));
}

/// The encoding that a byte-order mark names, or that the zero bytes of UTF-16 give away.
std::optional<QStringConverter::Encoding> evidentEncoding(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return marked;
    if (!bytes.contains('\0'))
        return {};
    qsizetype lead = 0;
    for (qsizetype i = 0; i < bytes.size(); ++i)
        if (bytes[i] == '\0')
            lead += i % 2 == 1 ? 1 : -1;
    if (std::abs(lead) * 8 < bytes.size())
        refuseAsBinary();
    return lead > 0 ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

/// Much Windows-1252 is valid GB18030 too, such as "x¹²" and "3·x". Chinese shows in characters whose two
/// bytes are both high, and are not both signs of Western mathematics.
bool looksLikeGb18030(const QByteArray& bytes) {
    const QByteArray western("\x96\x97\xA0\xB2\xB3\xB7\xB9\xBC\xBD\xBE\xD7\xF7");
    const auto within = [&](qsizetype i, int low, int high) {
        return i < bytes.size() && uchar(bytes[i]) >= low && uchar(bytes[i]) <= high;
    };
    qsizetype lead = 0;
    for (qsizetype i = 0; i < bytes.size(); ++i) {
        if (within(i, 0, 0x7F))
            continue;
        if (!within(i, 0x81, 0xFE))
            return false;
        if (within(i + 1, '0', '9') && within(i + 2, 0x81, 0xFE) && within(i + 3, '0', '9')) {
            lead += western.contains(bytes[i]) ? 0 : 2;
            i += 3;
        } else if (within(i + 1, 0x80, 0xFE)) {
            lead += western.contains(bytes[i]) && western.contains(bytes[i + 1]) ? 0 : 2;
            ++i;
        } else if (within(++i, 0x40, 0x7E)) {
            --lead;
        } else {
            return false;
        }
    }
    return lead > 0;
}

/// UTF-8 with a stray byte would pass for Windows-1252, as "Ã©" and "Â²". No real text in that encoding has
/// them.
bool holdsSomeUtf8(const QByteArray& bytes) {
    static const QRegularExpression sequence(
        R"([\xC2\xC3][\x80-\xBF]|[\xE2-\xE9\xEF][\x80-\xBF]{2}(?<![\xB2\xB3\xB9]{2}))");
    return QString::fromLatin1(bytes).contains(sequence);
}

std::optional<QString> decodedAnyhow(const QByteArray& bytes) {
    constexpr auto whole = QStringConverter::Flag::Stateless;
    if (const auto encoding = evidentEncoding(bytes)) {
        if (*encoding != QStringConverter::Utf8 && bytes.size() % 2 != 0)
            return {};
        return decodedAs(QStringDecoder(*encoding, whole), bytes);
    }
    if (auto text = decodedAs(QStringDecoder(QStringConverter::Utf8, whole), bytes))
        return text;
    if (looksLikeGb18030(bytes))
        return decoded(CodePage::Gb18030, bytes);
    if (holdsSomeUtf8(bytes))
        throw Refusal(InputText::tr("This text mixes UTF-8 with another encoding. Save all of it in UTF-8."));
    return decoded(CodePage::Windows1252, bytes);
}

} // namespace

QString decodeText(const QByteArray& bytes) {
    std::optional<QString> text = decodedAnyhow(bytes);
    if (!text)
        refuseAsBinary();
    if (text->endsWith(u'\x1A')) // the end-of-file mark of DOS
        text->chop(1);
    QChar* const begin = text->data();
    QChar* end = begin;
    bool afterReturn = false;
    for (const QChar c : QStringView(*text)) {
        if (c < u' ' && !c.isSpace())
            refuseAsBinary();
        if (c != u'\n' || !afterReturn)
            *end++ = c == u'\r' ? u'\n' : c;
        afterReturn = c == u'\r';
    }
    text->truncate(end - begin);
    return *text;
}

QByteArray readFileStart(const QString& path, qint64 count) {
    if (path.isEmpty())
        throw Refusal(InputText::tr("The name of the file is missing."));
    QFile file(path);
    QByteArray bytes;
    if (file.open(QIODevice::ReadOnly)) {
        constexpr qint64 chunkSize = 1 << 16;
        for (QByteArray chunk; !(chunk = file.read(std::min(chunkSize, count - bytes.size()))).isEmpty();)
            bytes += chunk;
    }
    if (file.error() != QFileDevice::NoError)
        throw Refusal(InputText::tr("Could not read %1: %2").arg(path, file.errorString()));
    return bytes;
}

QString readTextFile(const QString& path) {
    const QByteArray bytes = readFileStart(path, limits::inputBytes + 1);
    if (bytes.size() > limits::inputBytes)
        throw Refusal(InputText::tr("%1 is larger than the limit of 10 MB.").arg(path));
    try {
        return decodeText(bytes);
    } catch (const Refusal& refusal) {
        throw Refusal(InputText::tr("Could not read %1: %2").arg(path, refusal.message()));
    }
}

} // namespace polystep
