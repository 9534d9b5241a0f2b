#include "core/curve/framing.h"
#include "tests/core/curve/exact_values.h"
#include "tests/support/suite.h"

#include <random>

using namespace polystep;
using namespace polystep::test;

class FramingTest : public QObject {
    Q_OBJECT

    static FramedCurve subject(const Polynomial& terms, bool leads = true) {
        const auto curve = std::make_shared<const Curve>(terms);
        return {curve, findLandmarks(*curve), leads};
    }
    static FramedCurve subject(const char* text, bool leads = true) { return subject(termsOf(text), leads); }

    /// The view takes in `least` and stays within `most`.
    static bool between(const Viewport& view, const Viewport& least, const Viewport& most) {
        const bool fits = view.contains(least.x.lo, least.y.lo) && view.contains(least.x.hi, least.y.hi) &&
                          most.contains(view.x.lo, view.y.lo) && most.contains(view.x.hi, view.y.hi);
        if (!fits)
            qWarning("The view is %g:%g by %g:%g", view.x.lo, view.x.hi, view.y.lo, view.y.hi);
        return fits;
    }

private slots:

    void awkwardCurvesGetASensibleView() {
        const auto home = [](const char* text) { return frameCurves({subject(text)}); };
        QVERIFY(between(home("0"), {{-1, 1}, {-1, 1}}, {{-9, 9}, {-9, 9}}));
        QVERIFY(between(home("7"), {{-1, 1}, {0, 8}}, {{-9, 9}, {-9, 20}}));
        QVERIFY(between(home("x^900-1"), {{-1.1, 1.1}, {-1.1, 0.5}}, {{-2, 2}, {-2, 3}}));
        QVERIFY(between(home("1+3x^10000+2x^20000"), {{-1.1, 1.1}, {0, 2}}, {{-2, 2}, {-1, 9}}));
        QVERIFY(between(home("(x-1000)(x-1001)"), {{999.9, 1001.1}, {-0.26, 0.1}}, {{998, 1003}, {-1, 2}}));
        QVERIFY(between(home("x^2+10^400"), {{-1, 1}, {0, 1}}, {{-9, 9}, {-9, 9}}));
        QVERIFY(between(home("10^40(x-0.1)^2"), {{0.1, 0.1}, {0, 1e20}}, {{0.09, 0.11}, {-1e20, 1e21}}));
        QVERIFY(between(home("1+x+x^2/2+x^3/6+x^4/24+x^5/120+x^6/720"), {{-2.5, 0.5}, {0, 1.5}},
                        {{-6, 4}, {-2, 9}}));
        QVERIFY(between(home("7+3x+9x^8+5x^17"), {{-1.1, 1}, {0, 12}}, {{-2, 2}, {-30, 50}}));
        QVERIFY(between(home("2x+1"), {{-2, 2}, {-2, 4}}, {{-9, 9}, {-20, 20}}));
        QVERIFY(between(home("x^-3"), {{-2, 2}, {-2, 2}}, {{-9, 9}, {-20, 20}}));
        QVERIFY(between(home("7x^3+9x^2+8x+9"), {{-1.3, 0}, {-1, 9}}, {{-3, 3}, {-30, 30}}));
    }

    void closeZerosOfSeveralCurvesDoNotNarrowTheView() {
        const Viewport view = frameCurves({subject("4x^3+5x^2+6x+7"), subject("3x^3+4x^2+2x+2")});
        QVERIFY(between(view, {{-1.3, 0}, {-1, 7}}, {{-3, 3}, {-30, 30}}));
    }

    void followersAreVisibleWithoutFlatteningTheLeader() {
        const Viewport view =
            frameCurves({subject("x^5+2x^4-6x^3+4x", false), subject("x^5-5x^3+2x^2+4x+1")});
        QVERIFY(between(view, {{-2.3, 1.5}, {-1, 11}}, {{-4, 4}, {-20, 30}}));
        QVERIFY(frameCurves({subject("x^2+500", false), subject("x^2-1")}).contains(0, 500));
    }

    void thePointIsIncluded() {
        QVERIFY(frameCurves({subject("3x^3+5x^2+2")}, QPointF(3, 128)).contains(3.1, 130));
        QVERIFY(frameCurves({subject("5")}, QPointF(300, 5)).contains(301, 5));
    }

    void aGivenRangeGetsHeightsToSuit() {
        const auto over = [](const char* text, Range x) {
            return Viewport{x, frameHeights({subject(text)}, x)};
        };
        const Range x = {0.9, 1.1};
        QVERIFY(between(over("(x-1)^15", x), {x, {-1e-15, 1e-15}}, {x, {-2e-15, 2e-15}}));
        QVERIFY(between(over("x^3-x", {-10, 10}), {{0, 0}, {-990, 990}}, {{-10, 10}, {-2000, 2000}}));
        QVERIFY(between(over("x^900-1", {-2, 2}), {{0, 0}, {-1, 0}}, {{-2, 2}, {-9, 9}}));
        QVERIFY(between(over("x^900-1", {-5, 5}), {{0, 0}, {-1, 0}}, {{-5, 5}, {-9, 9}}));
        QVERIFY(between(over("x^-1", {-2, 2}), {{0, 0}, {-3, 3}}, {{-2, 2}, {-50, 50}}));
        QVERIFY(between(over("x^2", {10, 11}), {{10, 11}, {100, 121}}, {{10, 11}, {90, 130}}));
    }

    void everyLandmarkIsInsideWithAMargin() {
        std::mt19937 random(3);
        for (int round = 0; round < 200; ++round) {
            std::vector<FramedCurve> subjects;
            for (int count = 0; count <= round % 3; ++count) {
                Polynomial terms;
                for (int i = int(random() % 6); i >= 0; --i)
                    terms.push_back({power(10, int(random() % 7) - 3) * (int(random() % 19) - 9),
                                     int(random() % 9) - round % 2});
                subjects.push_back(subject(terms));
            }
            const Viewport view = frameCurves(subjects);
            QVERIFY(drawable(view.x) == view.x && drawable(view.y) == view.y);
            const Viewport inner = {zoomed(view.x, 0.9999), view.y};
            for (const FramedCurve& one : subjects) {
                for (const double x : one.landmarks.zeros)
                    QVERIFY(inner.contains(x, 0));
                for (const TurningPoint& point : one.landmarks.turningPoints)
                    QVERIFY(inner.contains(point.x, point.y.toDouble()));
            }
        }
    }
};

POLYSTEP_TEST(FramingTest)
#include "framing_test.moc"
