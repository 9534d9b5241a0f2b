#include "core/base/progress.h"
#include "core/curve/framing.h"
#include "core/curve/sampling.h"
#include "tests/core/curve/exact_values.h"
#include "tests/support/suite.h"

#include <random>

using namespace polystep;
using namespace polystep::test;

class SamplingTest : public QObject {
    Q_OBJECT

    static constexpr QSizeF pixels = {800, 500};

    /// The furthest, in pixels, that a drawn point is above or below the true curve.
    static double worstPoint(const Polynomial& terms, const CurvePieces& runs, const Viewport& view) {
        double worst = 0;
        for (const QList<QPointF>& run : runs) {
            for (const QPointF& point : run) {
                const Coef off = (exactValue(terms, point.x()) - point.y()) / view.y.span();
                worst = std::max(worst, view.contains(point.x(), point.y()) ? std::abs(off.get_d()) : 1);
            }
        }
        return worst * pixels.height();
    }

    /// The furthest, in pixels, that the true curve in view is from the drawn line.
    static double worstGap(const Polynomial& terms, const CurvePieces& runs, const Viewport& view) {
        const auto pixel = [&](QPointF p) {
            return QPointF(view.x.shareOf(p.x()) * pixels.width(), view.y.shareOf(p.y()) * pixels.height());
        };
        double worst = 0;
        for (int i = 0; i < 601; ++i) {
            const double x = view.x.at((i + 0.37) / 601);
            const Coef y = exactValue(terms, x);
            if (y < view.y.lo || y > view.y.hi)
                continue;
            double least = 1e9;
            for (const QList<QPointF>& run : runs) {
                for (qsizetype k = 1; k < run.size(); ++k) {
                    const QPointF along = pixel(run[k]) - pixel(run[k - 1]);
                    const QPointF to = pixel({x, y.get_d()}) - pixel(run[k - 1]);
                    const double share =
                        QPointF::dotProduct(to, along) / (QPointF::dotProduct(along, along) + 1e-30);
                    const QPointF off = to - along * std::clamp(share, 0.0, 1.0);
                    least = std::min(least, std::hypot(off.x(), off.y()));
                }
            }
            worst = std::max(worst, least);
        }
        return worst;
    }

private slots:
    void curvesAreWithinHalfAPixel_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<Viewport>("view");
        QTest::addColumn<int>("runCount");
        QTest::newRow("twenty roots") << wilkinson(20) << Viewport{{0, 21}, {-2e16, 2e16}} << 1;
        QTest::newRow("twenty crossings") << wilkinson(20) << Viewport{{0.1, 21}, {-1e8, 1e8}} << 20;
        QTest::newRow("fifteenfold root") << "(x-1)^15" << Viewport{{0.9, 1.1}, {-1.1e-15, 1.1e-15}} << 1;
        QTest::newRow("hundredfold root") << "(x-1/3)^100" << Viewport{{0.33, 0.337}, {-1e-250, 1e-249}} << 1;
        QTest::newRow("walls") << "x^900-1" << Viewport{{-3, 3}, {-2, 2}} << 1;
        QTest::newRow("odd pole") << "x^-3+x" << Viewport{{-3, 2.9}, {-9, 9}} << 2;
        QTest::newRow("even pole") << "x^-2" << Viewport{{-1, 1}, {0, 1e6}} << 2;
        QTest::newRow("pole at the edge") << "x^-1" << Viewport{{0, 1}, {-5, 5}} << 1;
        QTest::newRow("dip inside a pixel") << "10^12(x-0.3017)^2" << Viewport{{-2, 2}, {-1, 1}} << 1;
        QTest::newRow("zero") << "0" << Viewport{{-1, 1}, {-1, 1}} << 1;
        QTest::newRow("closest zoom")
            << "x^2-2" << Viewport{{1.41421356236, 1.41421356238}, {-4e-11, 4e-11}} << 1;
        QTest::newRow("widest zoom") << "x^3-x" << Viewport{{-1e100, 1e100}, {-1e300, 1e300}} << 1;
        QTest::newRow("beyond doubles") << "10^400x^3" << Viewport{{-1e-133, 1e-133}, {-5, 5}} << 1;
        QTest::newRow("out of view") << "x^2+10^400" << Viewport{{-1, 1}, {-1, 1}} << 0;
    }
    void curvesAreWithinHalfAPixel() {
        QFETCH(QString, text);
        QFETCH(Viewport, view);
        QFETCH(int, runCount);
        const Polynomial terms = termsOf(text);
        const CurvePieces runs = sampleCurve(Curve(terms), view, pixels);
        QCOMPARE(int(runs.size()), runCount);
        QCOMPARE_LE(worstPoint(terms, runs, view), 0.5);
        QCOMPARE_LE(worstGap(terms, runs, view), 0.5);
    }

    void randomCurvesInRandomViews() {
        std::mt19937 random(5);
        for (int round = 0; round < 60; ++round) {
            Polynomial terms;
            for (int i = int(random() % 9); i >= 0; --i)
                terms.push_back(
                    {Coef(int(random() % 41) - 20) / int(1 + random() % 7), int(random() % 16) - round % 3});
            const auto curve = std::make_shared<const Curve>(terms);
            terms = normalized(terms);
            const Viewport home = frameCurves({{curve, findLandmarks(*curve)}});
            const Viewport view = {zoomed(home.x, std::pow(3, int(random() % 5) - 2), 0.41),
                                   zoomed(home.y, std::pow(10, int(random() % 5) - 2))};
            const CurvePieces runs = sampleCurve(*curve, view, pixels);
            QCOMPARE_LE(worstPoint(terms, runs, view), 0.5);
            QCOMPARE_LE(worstGap(terms, runs, view), 0.5);
        }
    }

    void theErrorBoundHolds() {
        std::mt19937 random(7);
        for (const QString& text : {wilkinson(20), QString("(x-1)^60"), QString("(x/3-1)^7x^-9+x^300")}) {
            const Polynomial terms = termsOf(text);
            const Evaluator p(terms);
            for (int i = 0; i < 200; ++i) {
                const double x = std::uniform_real_distribution(-3.0, 9.0)(random);
                const WideDouble truth = WideDouble::of(exactValue(terms, x));
                const Estimate quick = p.quickly(x);
                QVERIFY((quick.value - truth).abs() <= quick.error);
                QVERIFY((p.at(x) - truth).abs() <= truth.abs() * 1e-14);
            }
        }
    }

    void overflowEndsAtTheEdge() {
        const CurvePieces runs =
            sampleCurve(Curve({{1, 1'000'000'000}, {-1, 0}}), {{-1e300, 1e300}, {-2, 2}}, pixels);
        QCOMPARE(runs.size(), 1U);
        QVERIFY(runs[0].first().y() > 1.99 && runs[0].last().y() > 1.99);
        QVERIFY(runs[0].contains(QPointF(0, -1)));
    }

    void aFaintPoleStillBreaksTheLine() {
        const CurvePieces runs = sampleCurve(Curve(termsOf("1+10^-90x^-1")), {{-1, 2}, {-2, 2}}, pixels);
        QCOMPARE(runs.size(), 2U);
        QVERIFY(runs[0].last().x() < 0 && runs[1].first().x() > 0);
        QCOMPARE(runs[0].last().y(), -2);
        QCOMPARE(runs[1].first().y(), 2);
    }

    void clippingSplitsARun() {
        const CurvePieces cut = clipped({{{0, 0}, {2, 2}, {4, 0}}}, {{0.5, 9}, {-1, 1}});
        QCOMPARE(cut, (CurvePieces{{{0.5, 0.5}, {1, 1}}, {{3, 1}, {4, 0}}}));
    }

    void workCanBeCancelled() {
        const Curve curve(termsOf("x^3-x"));
        Progress progress;
        progress.cancelled = true;
        QVERIFY_THROWS_EXCEPTION(Cancelled, sampleCurve(curve, {{0, 1}, {0, 1}}, pixels, {}, progress));
        QVERIFY_THROWS_EXCEPTION(Cancelled, findLandmarks(curve, {0, 1}, {.deadline = QDeadlineTimer(0)}));
    }
};

POLYSTEP_TEST(SamplingTest)
#include "sampling_test.moc"
