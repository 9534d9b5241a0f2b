#include "app/console.h"
#include "app/read_command.h"
#include "app/run_commands.h"
#include "app/usage.h"
#include "core/base/text.h"

#include <QApplication>

#include <csignal>

namespace polystep {
namespace {

/// How much of Qt a command needs.
enum class Needs { Text, Painting, Display };

struct Command {
    const char* name;
    Needs needs;
    int (*run)(const Arguments&);
};

constexpr Command commands[] = {
    {"methods", Needs::Text, methodsCommand},
    {"run", Needs::Text, runCommand},
    {"trace", Needs::Text, traceCommand},
    {"read", Needs::Text, readCommand},
};

int dispatch(int& argc, char** argv) {
    QStringList words;
    for (int i = 1; i < argc; ++i)
        words += QString::fromLocal8Bit(argv[i]);
    const Arguments arguments(words);
    const QCoreApplication application(argc, argv);
    for (const Command& command : commands)
        if (arguments.words().value(0) == QLatin1String(command.name))
            return command.run(arguments);
    printLine(usage());
    return 2;
}

} // namespace
} // namespace polystep

int main(int argc, char** argv) {
    using namespace polystep;
#ifdef SIGPIPE
    std::signal(SIGPIPE, SIG_IGN);
#endif
    try {
        const int code = dispatch(argc, argv);
        flushOutput();
        return code;
    } catch (const OutputClosed&) {
        return 0;
    } catch (const Refusal& refusal) {
        printNotice(refusal.message());
        return 2;
    } catch (const std::exception& error) {
        printNotice(QString::fromUtf8(error.what()));
        return 1;
    }
}
