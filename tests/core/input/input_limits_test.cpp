#include "core/base/progress.h"
#include "tests/core/input/reading_checks.h"
#include "tests/support/suite.h"

using namespace polystep;
using namespace polystep::test;

class InputLimitsTest : public QObject {
    Q_OBJECT

    static QString sumOf(const QString& pattern, int count) {
        QStringList terms;
        for (int i = 1; i <= count; ++i)
            terms += pattern.arg(i);
        return terms.join('+');
    }

private slots:
    void refusalsNameTheLimit_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("limit");
        const QString wide = '(' + sumOf("x^%1", 5000) + ')';
        QTest::newRow("size") << QString(10'000'001, ' ') << "10 MB";
        QTest::newRow("terms") << QString("x+").repeated(200'000) + 'x' << "200,000 terms";
        QTest::newRow("exponent") << "x^1000000001"
                                  << "1,000,000,000";
        QTest::newRow("superscript") << "x" + QString(30, u'⁹') << "1,000,000,000";
        QTest::newRow("exponent of a product") << "x^-1000000000/x"
                                               << "1,000,000,000";
        QTest::newRow("digits") << QString(10'001, '7') << "10,000 digits";
        QTest::newRow("scientific") << "1e999999999"
                                    << "10,000 digits";
        QTest::newRow("tower") << "9^9^9^9"
                               << "10,000 digits";
        QTest::newRow("fractions") << sumOf("1/%1", 30'000) << "10,000 digits";
        QTest::newRow("brackets") << QString(101, '(') + 'x' + QString(101, ')') << "100 levels";
        QTest::newRow("fraction bars") << QString("\\frac{").repeated(5000) << "100 levels";
        QTest::newRow("power") << "(x+1)^1000000"
                               << "work of expanding";
        QTest::newRow("product") << wide + wide << "work of expanding";
        QTest::newRow("long numbers") << sumOf("1e9999x^%1", 20'000) << "work of expanding";
    }
    void refusalsNameTheLimit() {
        QFETCH(QString, text);
        QFETCH(QString, limit);
        const QString message = errorOf(text).message();
        POLYSTEP_VERIFY_SAYS(message, limit);
    }

    void theLimitsThemselvesAreAllowed() {
        QCOMPARE(meaningOf("x^1000000000 + x^-1000000000"), "x^1000000000 + x^-1000000000");
        QCOMPARE(meaningOf(QString(10'000, '7')), QString(10'000, '7'));
        QCOMPARE(meaningOf(QString(100, '(') + 'x' + QString(100, ')')), "x");
        QCOMPARE(readPolynomial("(x+1)^1000").terms.at(2).coef, Coef(499'500));
    }

    void theLongestPrintedSumReadsBack() {
        Polynomial terms;
        for (int exp = 200'000; exp > 0; --exp)
            terms.push_back({Coef(-exp * 7 - 1, 7), exp});
        QVERIFY(readPolynomial(toText(terms, {Notation::Latex})).terms == terms);
    }

    void readingCanBeCancelled() {
        Progress progress;
        progress.cancelled = true;
        QVERIFY_THROWS_EXCEPTION(Cancelled, readPolynomial("(x+1)^500", Format::Auto, &progress));
        QVERIFY_THROWS_EXCEPTION(Cancelled, readPolynomial("1 2", Format::DenseAsc, &progress));
    }
};

POLYSTEP_TEST(InputLimitsTest)
#include "input_limits_test.moc"
