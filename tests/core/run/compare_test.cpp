#include "core/run/compare.h"
#include "tests/support/suite.h"

using namespace polystep;

class CompareTest : public QObject {
    Q_OBJECT

private slots:
    void footprintsAreWhatTheMethodsUse() {
        Job job = jobFromText(methodById("add-dense"), "1 + 3x^10000 + 2x^20000", "0", Order::Descending);
        QCOMPARE(storageSizeOf(job.a.terms, Storage::Dense).places, 20'001);
        QCOMPARE(recordTrace(job).arrays[0].length, 20'001);
        job.method = &methodById("add-array");
        QCOMPARE(storageSizeOf(job.a.terms, Storage::Records).places, recordTrace(job).arrays[0].length);
        QCOMPARE(storageSizeOf(job.a.terms, Storage::List).places, 3);

        const Polynomial full = readPolynomial("x^2 + x + 1").terms;
        QCOMPARE(storageSizeOf(full, Storage::Dense).bytes, 24);
        QVERIFY(storageSizeOf(full, Storage::Records).bytes < storageSizeOf(full, Storage::List).bytes);
        QVERIFY(!storageSizeOf(readPolynomial("x^-1").terms, Storage::Dense).possible);
    }

    void aMethodPastALimitSaysSoInItsRow() {
        const auto rows =
            compareMethods(jobFromText(methodById("add"), "x^900000000 + 1", "x", Order::Descending));
        QCOMPARE(rows.size(), 7);
        for (const MethodWork& row : rows) {
            const bool dense = row.method->storage == Storage::Dense;
            QCOMPARE(row.refusal.contains("5,000,000 steps"), dense);
            QCOMPARE(row.counts.comparisons, dense ? 0 : row.method->shape == Shape::Ring ? 3 : 2);
        }
    }
};

POLYSTEP_TEST(CompareTest)
#include "compare_test.moc"
