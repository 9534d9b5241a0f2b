#include "core/trace/log.h"
#include "tests/support/suite.h"

#include <numeric>

using namespace polystep;

class LogTest : public QObject {
    Q_OBJECT

private slots:
    void keepsItsValuesWhileItGrows() {
        std::vector<int> expected(100'000);
        std::iota(expected.begin(), expected.end(), 0);
        Log<int> log;
        log.squeeze();
        log.append(0);
        while (log.size() < qsizetype(expected.size()))
            log.append(log.back() + 1);
        log.squeeze();
        QVERIFY(std::ranges::equal(log, expected));
    }

    void aCopyIsItsOwn() {
        Log<int> log;
        log += QList{1, 2, 3};
        Log<int> copy = log;
        copy.truncate(1);
        copy.append(7);
        QVERIFY(std::ranges::equal(log, QList{1, 2, 3}));
        log = std::move(copy);
        QVERIFY(std::ranges::equal(log, QList{1, 7}));
    }
};

POLYSTEP_TEST(LogTest)
#include "log_test.moc"
