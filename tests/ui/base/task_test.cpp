#include "core/base/edition.h"
#include "core/base/refusal.h"
#include "tests/support/suite.h"
#include "ui/base/task.h"

using namespace polystep;

class TaskTest : public QObject {
    Q_OBJECT

    static int endless(Progress& progress) {
        for (;;)
            progress.check();
    }

private slots:
    void onlyTheNewestWorkIsDelivered() {
        QList<int> delivered;
        const auto take = [&](int value) { delivered += value; };
        Task task;
        task.start(endless, take);
        task.start([](Progress&) { return 1; }, take);
        task.start([](Progress&) { return 2; }, take);
        QVERIFY(task.isRunning() && delivered.isEmpty());
        QTRY_VERIFY(!task.isRunning());
        QCOMPARE(delivered, QList{2});

        task.start([](Progress&) { return 3; }, take, 60'000);
        task.start([](Progress&) { return 4; }, take, Task::untilDone);
        Task().start([](Progress&) { return 5; }, take);
        QTest::qWait(200);
        QCOMPARE(delivered, QList({2, 3, 4}));
    }

    void aRefusalIsToldInsteadOfAResult() {
        QString told;
        Task task([&](const QString& message) { told = message; });
        task.start([](Progress&) -> int { throw Refusal("no"); }, [&](int) { told = "a result"; });
        QTRY_COMPARE(told, "no");
    }

#if !POLYSTEP_THREADS
    void withoutThreadsLongWorkIsGivenUp() {
        qunsetenv("POLYSTEP_TEST_UNHURRIED");
        QString told;
        Task task([&](const QString& message) { told = message; });
        task.start(endless, [&](int) { told = "a result"; }, 5);
        QTRY_VERIFY(told.contains("limit in a browser"));
    }
#endif
};

POLYSTEP_TEST(TaskTest)
#include "task_test.moc"
