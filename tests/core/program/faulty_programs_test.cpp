#include "core/base/files.h"
#include "core/base/progress.h"
#include "core/trace/captions.h"
#include "tests/core/program/sample_programs.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QScopeGuard>
#include <QTemporaryDir>

#include <csignal>
#include <future>

using namespace polystep;
using namespace polystep::test;

class FaultyProgramsTest : public QObject {
    Q_OBJECT

    /// One that has ended but was not yet collected does not count.
    static bool isAlive(int process) {
        QFile status(QString("/proc/%1/stat").arg(process));
        return status.open(QIODevice::ReadOnly) ? !status.readAll().contains(") Z") : kill(process, 0) == 0;
    }

private slots:
    void faultIsAtItsLine_data() {
        QTest::addColumn<QString>("fault");
        QTest::addColumn<QString>("words");
        const char* const rows[][3] = {{"null", "null-dereference", "p->next->next is NULL"},
                                       {"library", "null-dereference", "NULL"},
                                       {"unset-next", "unset-pointer", "p->next holds garbage"},
                                       {"unset-local", "unset-pointer", "b holds garbage"},
                                       {"freed", "use-after-free", "p points at freed"},
                                       {"double-free", "double-free", "frees it again"},
                                       {"leak", "leak", "nothing reaches 2x"},
                                       {"leak-return", "leak", "7x⁷"},
                                       {"leak-ignored", "leak", "4x⁴"},
                                       {"small-block", "crash", "past the end"},
                                       {"bad-free", "crash", "did not come from"},
                                       {"division", "crash", "by zero"},
                                       {"assertion", "crash", "aborts"},
                                       {"stack", "crash", "overflows"},
                                       {"one-line", "endless-loop", "earlier turn"},
                                       {"printing", "endless-loop", "output is cut off"},
                                       {"allocating", "endless-loop", "cap on memory"},
                                       {"menu", "endless-loop", "input has run out"}};
        for (const auto& row : rows)
            QTest::newRow(row[0]) << row[1] << row[2];
    }

    void faultIsAtItsLine() {
        QFETCH(QString, fault);
        QFETCH(QString, words);
        ProgramJob job = sampleJob({"faulty/faults.c"}, QTest::currentDataTag());
        job.caps.megabytes = 4;
        job.caps.busySeconds = job.input == "allocating" ? 10 : 0.3;
        const TracePtr trace = runProgram(job).trace;
        QCOMPARE(trace->faults.size(), 1);
        const FaultAt at = trace->faults.front();
        QCOMPARE(faultId(at.fault), fault);
        QCOMPARE(trace->listing.lines[trace->steps[at.step].line - 1].section("// ", 1),
                 QTest::currentDataTag());
        QVERIFY2(captionOf(*trace, at.step).contains(words), qPrintable(captionOf(*trace, at.step)));
    }

    void freeingAndThenAdvancingIsOneFault() {
        ProgramJob job = sampleJob({"faulty/free_then_advance.c"});
        const TracePtr trace = runProgram(job).trace;
        QCOMPARE(trace->faults.size(), 1);
        QCOMPARE(trace->fatalFault(), Fault::UseAfterFree);
        QCOMPARE(trace->allocations.size(), 2);
    }

    void aShallowCopyIsFreedTwice() {
        const TracePtr trace = runProgram(sampleJob({"faulty/shallow_copy.cpp"})).trace;
        QVERIFY(trace->fatalFault() == Fault::DoubleFree);
        QCOMPARE(trace->steps.back().line, 11);
    }

    void capsAreNoFaults() {
        for (const auto& [input, cap] :
             {std::pair("long", Cap::Steps), {"memory", Cap::Memory}, {"waiting", Cap::Time}}) {
            ProgramJob job = sampleJob({"faulty/faults.c"}, input);
            job.caps.steps = 200;
            job.caps.seconds = cap == Cap::Time ? 2 : 120;
            const ProgramRun run = runProgram(job);
            QVERIFY(run.caps == std::vector{cap} && run.trace->faults.empty());
            QCOMPARE(run.output, cap == Cap::Steps ? "done" : "");
        }
    }

    void errorsHaveTheirLinesWhateverTheName() {
        for (const char* name : {"-o $(x) 'a\" b.c", "@list.cpp"}) {
            const ProgramRun run = runProgram({{{name, "int main() {\n    return missing;\n}\n"}}});
            QVERIFY(!run.trace);
            QVERIFY(describe(run.diagnostics.at(0), run.fileNames).startsWith(name + QString(":2: error")));
            QCOMPARE(runProgram({{{name, "int main() {\n    return 7;\n}\n"}}}).exitCode, 7);
        }
    }

    void nothingIsLeftBehind() {
        const QTemporaryDir reports, temporary;
        const auto restore = qScopeGuard([old = QDir::tempPath()] { qputenv("TMPDIR", old.toLocal8Bit()); });
        qputenv("TMPDIR", temporary.path().toLocal8Bit());
        for (const bool cancels : {false, true}) {
            const QString report = reports.filePath(QString::number(cancels));
            const ProgramJob job =
                sampleJob({"faulty/faults.c"}, "children " + report.toLocal8Bit() + (cancels ? "\n1" : "\n"));
            Progress progress;
            auto run = std::async(std::launch::async, [&] { return runProgram(job, &progress); });
            QTRY_VERIFY_WITH_TIMEOUT(QFileInfo(report).size() > 0, 60'000);
            progress.cancelled = cancels;
            if (cancels)
                QVERIFY_THROWS_EXCEPTION(Cancelled, run.get());
            else
                QCOMPARE(run.get().output, "done");
            for (const QByteArray& process : embeddedFile(report).trimmed().split(' '))
                QTRY_VERIFY(!isAlive(process.toInt()));
            QVERIFY(QDir(temporary.path()).isEmpty());
        }
    }
};

POLYSTEP_TEST(FaultyProgramsTest)
#include "faulty_programs_test.moc"
