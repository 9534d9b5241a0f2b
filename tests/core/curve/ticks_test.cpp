#include "core/curve/ticks.h"
#include "tests/core/curve/exact_values.h"
#include "tests/support/suite.h"

#include <random>

using namespace polystep;
using namespace polystep::test;

class TicksTest : public QObject {
    Q_OBJECT

    static QString labels(Range range, int most) {
        QStringList all;
        for (const Tick& tick : roundTicks(range, most))
            all += tick.label;
        return all.join(' ');
    }

private slots:
    void labelsAreRoundAndShort() {
        QCOMPARE(labels({-1.25, 1.25}, 8), "−1 −0.5 0 0.5 1");
        QCOMPARE(labels({999.95, 1000.35}, 6), "1000 1000.1 1000.2 1000.3");
        QCOMPARE(labels({-1e-15, 1.2e-15}, 4), "−1×10⁻¹⁵ 0 1×10⁻¹⁵");
        QCOMPARE(labels({-1e300, 1e300}, 5), "−1×10³⁰⁰ −5×10²⁹⁹ 0 5×10²⁹⁹ 1×10³⁰⁰");
        QCOMPARE(labels({1, 1 + 2.1e-11}, 4), "1 1.00000000001 1.00000000002");
    }

    void zoomAndPanStopAtBothExtremes() {
        std::mt19937 random(2);
        std::uniform_real_distribution share(0.0, 1.0);
        for (const double factor : {0.3, 3.0}) {
            for (Range range : {Range{-1, 1}, Range{1000, 1001}, Range{0, 1e-9}}) {
                for (int i = 0; i < 800; ++i) {
                    range = zoomed(range, factor, range.lo == 0 ? 0 : share(random));
                    const Range moved = drawable(panned(range, share(random) - 0.5));
                    const std::vector<Tick> ticks = roundTicks(moved, 2 + i % 12);
                    QVERIFY(ticks.size() >= 2 && ticks.size() <= size_t(std::max(6, 2 + i % 12)));
                    for (size_t k = 1; k < ticks.size(); ++k)
                        QVERIFY(ticks[k].value > ticks[k - 1].value && ticks[k].label != ticks[k - 1].label);
                }
                if (factor > 1)
                    QVERIFY((range == Range{-axisLimit, axisLimit}));
                else
                    QVERIFY(std::abs(range.span() / narrowestSpan(range.lo) - 1) < 0.02);
            }
        }
    }

    void typedRangesAreChecked() {
        QVERIFY((readRange(" −1/4", "1e3") == Range{-0.25, 1000}));
        for (const auto& [lo, hi] : {std::pair("1", "1"),
                                     {"2", "1"},
                                     {"a", "1"},
                                     {"", "1"},
                                     {"0", "inf"},
                                     {"nan", "1"},
                                     {"0", "1/0"},
                                     {"0", "1e301"},
                                     {"1", "1.0000000000001"}})
            QVERIFY_THROWS_EXCEPTION(Refusal, readRange(lo, hi));
    }

    void readoutsAreRoundedFromExactValues() {
        QCOMPARE(roundNear(0.1003, 0.01), Coef(1, 10));
        QCOMPARE(roundNear(1234.4, 1), Coef(1234));
        QCOMPARE(roundedText(*valueAt(Curve(termsOf("(x-0.1)^3x^-2")), Coef(1, 10)), 6), "0");
        QCOMPARE(roundedText(*valueAt(Curve(termsOf("x^3-x^-1")), Coef(-1, 3)), 6), "2.96296");
        QCOMPARE(roundedText(*valueAt(Curve(termsOf("-x^20000")), 10), 6), "−1×10²⁰⁰⁰⁰");
        QVERIFY(!valueAt(Curve(termsOf("x^-1")), 0));
        QCOMPARE(roundedText(valueAround(Curve(termsOf("(x^2-2)^2")), std::sqrt(2)), 6), "0");
    }
};

POLYSTEP_TEST(TicksTest)
#include "ticks_test.moc"
