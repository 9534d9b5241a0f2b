#include "app/console.h"

#include "core/base/refusal.h"
#include "core/base/text.h"

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <unistd.h>

#ifdef Q_OS_WIN
#include <qt_windows.h>

#include <fcntl.h>
#include <io.h>
#include <shellapi.h>
#endif

namespace polystep {
namespace {

#ifdef Q_OS_WIN

/// The program has no console of its own, so that none stands behind its window. Unless a stream was
/// redirected, it writes to that of its parent. Null for a file or a pipe.
HANDLE consoleOf(std::FILE* stream) {
    static const auto handles = [] {
        std::array<HANDLE, 2> found = {GetStdHandle(STD_OUTPUT_HANDLE), GetStdHandle(STD_ERROR_HANDLE)};
        AttachConsole(ATTACH_PARENT_PROCESS);
        for (HANDLE& handle : found) {
            const DWORD type = GetFileType(handle);
            DWORD mode = 0;
            if (type == FILE_TYPE_UNKNOWN)
                handle = CreateFileW(L"CONOUT$", GENERIC_READ | GENERIC_WRITE, FILE_SHARE_WRITE, nullptr,
                                     OPEN_EXISTING, 0, nullptr);
            else if (!GetConsoleMode(handle, &mode))
                handle = nullptr;
        }
        _setmode(_fileno(stdout), _O_BINARY);
        _setmode(_fileno(stderr), _O_BINARY);
        return found;
    }();
    return handles[stream == stdout ? 0 : 1];
}

#endif

bool writeWhole(std::FILE* stream, const QByteArray& bytes) {
#ifdef Q_OS_WIN
    if (HANDLE console = consoleOf(stream)) {
        const QString text = QString::fromUtf8(bytes);
        WriteConsoleW(console, text.utf16(), DWORD(text.size()), nullptr, nullptr);
        return true;
    }
#endif
    return std::fwrite(bytes.constData(), 1, bytes.size(), stream) == size_t(bytes.size());
}

[[noreturn]] void failOutput() {
    const int cause = errno;
#ifdef Q_OS_WIN
    if (GetLastError() == ERROR_NO_DATA || GetLastError() == ERROR_BROKEN_PIPE)
        throw OutputClosed();
#endif
    if (cause == EPIPE)
        throw OutputClosed();
    throw Failure(
        CommandText::tr("Could not write the output: %1").arg(QString::fromLocal8Bit(std::strerror(cause))));
}

} // namespace

QStringList commandLineWords(int argc, [[maybe_unused]] char** argv) {
    QStringList words;
#ifdef Q_OS_WIN
    wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &argc);
    for (int i = 1; i < argc; ++i)
        words += QString::fromWCharArray(wide[i]);
    LocalFree(wide);
#else
    for (int i = 1; i < argc; ++i)
        words += QString::fromLocal8Bit(argv[i]);
#endif
    return words;
}

void printBytes(const QByteArray& bytes) {
    if (!writeWhole(stdout, bytes))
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

void showProgress(int done, int total) {
    if (total > 1 && isatty(fileno(stderr)))
        done < total ? std::fprintf(stderr, "\r%d / %d", done, total) : std::fprintf(stderr, "\r%20s\r", "");
}

void printNotice(const QString& message) {
    writeWhole(stderr, "polystep: " + message.toUtf8() + '\n');
    std::fflush(stderr);
}

} // namespace polystep
