#include "core/algebra/printing.h"
#include "core/base/refusal.h"
#include "tests/support/suite.h"

using namespace polystep;

class PrintingTest : public QObject {
    Q_OBJECT

private slots:
    void numbersAreIntegersDecimalsOrFractions() {
        QCOMPARE(toText(Coef(-3)), "-3");
        QCOMPARE(toText(Coef(-1, 40)), "-0.025");
        QCOMPARE(toText(Coef(31, 10)), "3.1");
        QCOMPARE(toText(Coef(-1, 3)), "-1/3");
    }

    void eachNotation() {
        const Polynomial p = {{-1, 12}, {Coef(-31, 10), 2}, {Coef(1, 3), 1}, {1, 0}, {Coef(-2, 3), -3}};
        QCOMPARE(toText(p), "-x^12 - 3.1x^2 + (1/3)x + 1 - (2/3)x^-3");
        QCOMPARE(toText(p, {Notation::Unicode, "t"}), "−t¹² − 3.1t² + (1/3)t + 1 − (2/3)t⁻³");
        QCOMPARE(toText(p, {Notation::Latex}), "-x^{12} - 3.1x^{2} + \\frac{1}{3}x + 1 - \\frac{2}{3}x^{-3}");
        QCOMPARE(toText(Polynomial()), "0");
    }

    void shorteningKeepsSignPointAndBar() {
        const Style style = {Notation::Ascii, "x", 1, 9};
        QCOMPARE(toText(Coef("-123456789012345678901234567890"), style), "-1.23…*10^29");
        QCOMPARE(toText(Coef("100000000000000000000"), {Notation::Unicode, "x", 1, 9}), "10²⁰");
        QCOMPARE(toText(Coef("1234567890123/7"), style), "1.76…*10^11");
        QCOMPARE(toText(Coef("12345678901231/10"), style), "1.23…*10^12");
        QCOMPARE(toText(Polynomial{{1, 2}, {1, 1}}, style), "x^2 + …");
    }

    void normalizingCombinesAndDrops() {
        const Polynomial typed = {{Coef(1, 10), 1}, {4, 0}, {Coef(1, 5), 1}, {2, 3}, {Coef(-3, 10), 1}};
        QCOMPARE(toText(normalized(typed)), "2x^3 + 4");
        QCOMPARE(toText(normalized(typed, Order::Ascending)), "4 + 2x^3");
    }

    void powersStopAtTheLimit() {
        QCOMPARE(toText(power(Coef(-2, 3), -3)), "-3.375");
        QCOMPARE(toText(power(-1, 1'000'000'000)), "1");
        QCOMPARE(toText(power(10, 9999)).size(), 10000);
        QVERIFY_THROWS_EXCEPTION(Refusal, power(10, 10000));
        QVERIFY_THROWS_EXCEPTION(Refusal, power(9, 387420489));
        QVERIFY_THROWS_EXCEPTION(Refusal, power(0, -1));
    }
};

POLYSTEP_TEST(PrintingTest)
#include "printing_test.moc"
