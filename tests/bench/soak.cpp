#include "tests/bench/gauges.h"
#include "tests/bench/random_user.h"
#include "tests/bench/workloads.h"
#include "ui/plot/plot_view.h"

#include <QApplication>
#include <QDialog>
#include <QPixmapCache>

#include <cstdio>
#include <map>

namespace polystep::bench {
namespace {

/// Brings the window back to how it opens, so that what is still allocated can be compared.
double bytesAtRest(Desk& desk) {
    desk.window().setPresenting(false);
    desk.window().prefer([](Preferences& preferences) { preferences = {}; });
    for (QDialog* help : desk.window().findChildren<QDialog*>())
        help->close();
    desk.lesson().reset({}, {});
    desk.show(firstExample());
    desk.window().resize(1440, 900);
    // Each page keeps what it last showed.
    desk.window().plotView().setPolynomials({"x"});
    using enum MainWindow::Page;
    for (const MainWindow::Page page : {Plot, Code, Compare, Steps}) {
        desk.window().showPage(page);
        desk.settle();
    }
    // Qt keeps icons and glyphs of every size that it has drawn, up to limits of its own.
    QPixmapCache::clear();
    QFont::cleanup();
    return bytesInUse();
}

void closeDialog() {
    for (QWidget* open : {QApplication::activePopupWidget(), QApplication::activeModalWidget()})
        if (open)
            open->close();
}

int soak(int actions, unsigned seed) {
    Desk desk;
    RandomUser user(desk, seed);
    QTimer closer;
    QObject::connect(&closer, &QTimer::timeout, closeDialog);
    closer.start(20);

    constexpr int rounds = 10;
    std::vector<double> bytes;
    std::map<std::string, int> done;
    for (int round = 1; round <= rounds; ++round) {
        for (int i = 0; i < actions / rounds; ++i) {
            ++done[user.act()];
            Desk::idle(0);
        }
        bytes.push_back(bytesAtRest(desk));
        std::printf("%6d actions, %6d frames", actions / rounds * round, desk.frames());
        // A sanitizer has an allocator of its own, and looks for leaks at the end.
        std::printf(bytes.back() > 0 ? ", %.1f MB in use\n" : "\n", bytes.back() / 1e6);
        std::fflush(stdout);
    }
    for (const auto& [name, count] : done)
        std::printf("%s %d  ", name.c_str(), count);

    // The first three rounds warm up: pages and dialogs are made when they are first used.
    const double growth = *std::min_element(bytes.end() - 3, bytes.end()) -
                          *std::min_element(bytes.begin() + 3, bytes.end() - 3);
    constexpr double allowedBytes = 1e6;
    std::printf(growth > allowedBytes ? "\nMemory grew by %.1f MB.\n" : "\nPassed.\n", growth / 1e6);
    return int(growth > allowedBytes);
}

} // namespace
} // namespace polystep::bench

int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& message) {
        if (!message.startsWith("This plugin does not support"))
            std::fprintf(stderr, "%s\n", qPrintable(message));
    });
    const QApplication application(argc, argv);
    const int actions = QCoreApplication::arguments().value(1, "10000").toInt();
    if (actions < 10) {
        std::fputs("Usage: soak [ACTIONS [SEED]], with at least 10 actions\n", stderr);
        return 2;
    }
    return polystep::bench::soak(actions, QCoreApplication::arguments().value(2, "1").toUInt());
}
