#include "core/program/program.h"
#include "tests/core/program/sample_programs.h"
#include "tests/ui/diagram/picture_checks.h"
#include "tests/ui/window/open_window.h"
#include "ui/export/exporting.h"
#include "ui/program/program_page.h"

using namespace polystep;
using namespace polystep::test;

class OwnRunTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QSettings().clear(); }

    void everySampleProgramIsDrawnClearlyAndTruly() {
        std::vector<ProgramJob> jobs = {sampleJob({"faulty/shallow_copy.cpp"})};
        for (const QString& name :
             QDir(POLYSTEP_SOURCE_DIR "/tests/data/programs/correct").entryList(QDir::Files))
            jobs.push_back(sampleJob({"correct/" + name}, "3 2 4 -6 3 4 1\n3 -2 4 1 3 1 0\n"));
        QStringList flaws;
        for (const ProgramJob& job : jobs) {
            const ProgramRun run = runProgram(job);
            const StagePtr stage = showingOf(run).stage;
            for (int step = 0; step <= stage->trace().lastStep(); ++step)
                if (const QString flaw = flawIn(*stage, step); !flaw.isEmpty()) {
                    flaws += QString("%1, step %2: %3").arg(run.fileNames[0]).arg(step).arg(flaw);
                    break;
                }
        }
        QVERIFY2(flaws.isEmpty(), qPrintable(flaws.join('\n')));
    }

    void aProgramPlaysAndExportsLikeAnyRun() {
        OpenWindow w;
        w.key(Qt::Key_4, Qt::ControlModifier);
        QVERIFY(w.window.programPage().isVisible());
        w.key(Qt::Key_R, Qt::ControlModifier);
        QTRY_VERIFY_WITH_TIMEOUT(w.bench.showsOwnRun(), 60'000);
        QVERIFY(w.view.isVisible() && !w.bench.bar().isVisible());
        const int opened = w.playback.step();
        QVERIFY(opened > 0);
        w.key(Qt::Key_Left);
        QCOMPARE(w.playback.step(), opened - 1);
        for (int step = 0; step <= w.playback.lastStep(); ++step)
            QCOMPARE(flawIn(*w.view.showing().stage, step), "");
        QCOMPARE(pageImage({w.view.showing(), {opened}}, Theme::light()).size(), QSize(1920, 1080));

        w.key(Qt::Key_1, Qt::ControlModifier);
        QCOMPARE(w.result(), "x^5 - 5x^3 + 2x^2 + 4x + 1");
    }
};

POLYSTEP_TEST(OwnRunTest)
#include "own_run_test.moc"
