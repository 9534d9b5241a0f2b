#include "app/window_command.h"

#include "app/console.h"
#include "app/job_arguments.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/run/trace_text.h"
#include "ui/lesson/lesson_files.h"
#include "ui/window/main_window.h"
#include "ui/window/workbench.h"

#include <QApplication>
#include <QFileInfo>
#include <QIcon>
#include <QLoggingCategory>
#include <QStandardPaths>

namespace polystep {
namespace {

constexpr auto fallbackVariable = "POLYSTEP_DISPLAY_OPTIONAL";

bool hasDisplay() {
    return !qEnvironmentVariableIsSet(fallbackVariable) || QGuiApplication::platformName() != u"offscreen";
}

int printInstead(const Job& job) {
    printNotice(Text::tr("There is no display for a window, so here are the steps as text."));
    writeTraceText(recordTrace(job), printLine);
    return 0;
}

/// Owns the window, and replaces it when the language changes.
class Desktop : public QObject {
public:
    Desktop()
        : m_lesson(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/unsaved") {
        QGuiApplication::setWindowIcon(QIcon(":/icons/polystep.svg"));
        makeWindow();
    }

    MainWindow& window() { return *m_window; }

    int run(bool present) {
        m_window->show();
        if (present)
            m_window->setPresenting(true);
        else
            QMetaObject::invokeMethod(&m_window->lessonFiles(), &LessonFiles::offerRecovery,
                                      Qt::QueuedConnection);
        return QApplication::exec();
    }

private:
    void makeWindow() {
        m_window = std::make_unique<MainWindow>(m_lesson);
        connect(
            m_window.get(), &MainWindow::languageChosen, this,
            [this] {
                const std::unique_ptr<MainWindow> old = std::move(m_window);
                setLanguage(old->preferences().language.isEmpty() ? systemLanguage()
                                                                  : old->preferences().language);
                makeWindow();
                m_window->takeOver(*old);
                m_window->show();
            },
            Qt::QueuedConnection);
    }

    LessonDocument m_lesson;
    std::unique_ptr<MainWindow> m_window;
};

void followPreferredLanguage(const Arguments& arguments) {
    if (const QString language = Preferences::load().language;
        !arguments.has("--lang") && !language.isEmpty())
        setLanguage(language);
}

} // namespace

void allowMissingDisplay() {
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    if (!qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        return;
    QByteArray platforms;
    if (!qEnvironmentVariableIsEmpty("DISPLAY"))
        platforms += "xcb;";
    if (!qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY"))
        platforms += "wayland;";
    qputenv("QT_QPA_PLATFORM", platforms + "offscreen");
    qputenv(fallbackVariable, "1");
    QLoggingCategory::setFilterRules("qt.qpa.xcb=false\nqt.qpa.plugin=false");
#endif
}

int windowCommand(const Arguments& arguments) {
    const QString path = arguments.words().value(0);
    if (arguments.words().size() > 1 ||
        (!path.isEmpty() && !path.endsWith(".polystep", Qt::CaseInsensitive) && !QFileInfo(path).isFile()))
        throw Refusal(Text::tr("\"%1\" is not a command, or one lesson file. See polystep --help.")
                          .arg(arguments.words().join(' ').left(80)));
    arguments.allowOnly({"--present"});
    followPreferredLanguage(arguments);
    if (!hasDisplay()) {
        if (!path.isEmpty())
            loadLesson(path); // With no window to say so, a damaged file is refused here.
        return printInstead(jobOf(methods().front(), methods().front().examples.front()));
    }
    Desktop desktop;
    if (!path.isEmpty())
        desktop.window().lessonFiles().open(path);
    return desktop.run(arguments.has("--present"));
}

int showCommand(const Arguments& arguments) {
    arguments.allowOnly({"--step", "--order", "--format", "--present"});
    followPreferredLanguage(arguments);
    const JobArguments given = readJobArguments(arguments);
    Slide slide;
    slide.method = given.job.method->id;
    slide.a = given.a;
    slide.b = given.b;
    slide.order = given.job.order;
    slide.format = given.format;
    // Recorded here too, so that a limit is refused with an exit code, before any window opens.
    slide.step = readStep("--step", arguments.value("--step", "0"), recordTrace(given.job).lastStep());
    if (!hasDisplay())
        return printInstead(given.job);
    Desktop desktop;
    desktop.window().workbench().showSlide(slide);
    return desktop.run(arguments.has("--present"));
}

} // namespace polystep
