#include "app/console.h"

#include "core/base/refusal.h"
#include "core/base/text.h"

#include <cerrno>
#include <cstdio>

namespace polystep {
namespace {

[[noreturn]] void failOutput() {
    const int cause = errno;
    if (cause == EPIPE)
        throw OutputClosed();
    throw Failure(CommandText::tr("Could not write the output: %1").arg(qt_error_string(cause)));
}

} // namespace

void printBytes(const QByteArray& bytes) {
    if (std::fwrite(bytes.constData(), 1, bytes.size(), stdout) != size_t(bytes.size()))
        failOutput();
}

void printLine(const QString& line) {
    printBytes(line.toUtf8() + '\n');
}

void printJson(const QJsonDocument& document) {
    printBytes(document.toJson(QJsonDocument::Compact) + '\n');
}

void flushOutput() {
    if (std::fflush(stdout) != 0)
        failOutput();
}

void printNotice(const QString& message) {
    std::fprintf(stderr, "polystep: %s\n", message.toUtf8().constData());
}

} // namespace polystep
