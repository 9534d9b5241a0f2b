#include "tests/core/curve/exact_values.h"
#include "tests/support/suite.h"
#include "ui/chart/chart_drawing.h"
#include "ui/chart/chart_view.h"

#include <QAction>
#include <QApplication>
#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QShortcut>
#include <QSignalSpy>

using namespace polystep;
using namespace polystep::test;

class ChartViewTest : public QObject {
    Q_OBJECT

    using Line = ChartCurve::Line;

    std::unique_ptr<QWidget> m_window;
    QPushButton* m_button = nullptr;
    ChartView* m_chart = nullptr;

    static ChartCurve curve(const QString& name, const QString& text, Line line = Line::Dashed) {
        const bool passing = line == Line::Bold || line == Line::Dotted;
        return {name, std::make_shared<const Polynomial>(termsOf(text)), Qt::red, line, !passing, !passing};
    }

    const ChartDrawing& settle() {
        if (!QTest::qWaitFor([this] { return m_chart->settled(); }, 120'000))
            qFatal("The chart never settled");
        return m_chart->drawing();
    }
    const ChartDrawing& show(std::vector<ChartCurve> curves) {
        m_chart->setCurves(std::move(curves));
        m_chart->resetView();
        return settle();
    }
    QPointF pixel(double x, double y) { return settle().layout.toPixel(x, y); }

    void move(QPointF to, Qt::MouseButtons buttons = Qt::NoButton) {
        QMouseEvent event(QEvent::MouseMove, to, m_chart->mapToGlobal(to), Qt::NoButton, buttons,
                          Qt::NoModifier);
        QApplication::sendEvent(m_chart, &event);
    }
    void wheel(QPointF at, int notches, Qt::KeyboardModifiers modifiers = Qt::NoModifier) {
        QWheelEvent event(at, at, {}, {0, 120 * notches}, Qt::NoButton, modifiers, Qt::NoScrollPhase, false);
        QApplication::sendEvent(m_chart, &event);
    }
    QString readoutAt(QPointF at) {
        move(at);
        settle();
        return m_chart->readout();
    }
    int redPixels() {
        const QImage image = m_chart->grab(settle().layout.plot.toRect()).toImage();
        int count = 0;
        for (int y = 0; y < image.height(); ++y)
            for (int x = 0; x < image.width(); ++x)
                count += int(qRed(image.pixel(x, y)) > qGreen(image.pixel(x, y)) + 100);
        return count;
    }

private slots:
    void init() {
        m_window = std::make_unique<QWidget>();
        auto* column = new QVBoxLayout(m_window.get());
        column->addWidget(m_button = new QPushButton);
        column->addWidget(m_chart = new ChartView);
        m_window->resize(680, 300);
        m_window->show();
        QVERIFY(QTest::qWaitForWindowActive(m_window.get()));
    }
    void cleanup() { m_window.reset(); }

    void steppingMovesNothing() {
        const ChartCurve answer = curve("A + B", "x^3-x");
        const ChartLayout before = show({answer, curve("so far", "0", Line::Bold)}).layout;
        const QPointF* samples = m_chart->drawing().curves[0].runs[0].constData();
        const QSignalSpy moved(m_chart, &ChartView::viewportChanged);
        m_chart->setCurves(
            {answer, curve("so far", "900x^3", Line::Bold), curve(QString(60, 'w'), "x", Line::Dotted)});
        QCOMPARE(settle().layout.plot, before.plot);
        QCOMPARE(settle().layout.legend[1], before.legend[1]);
        QCOMPARE(settle().curves[0].runs[0].constData(), samples);
        QVERIFY(moved.isEmpty() && m_chart->atHome());
    }

    void draggingPansAndLeavesTheKeysAlone() {
        show({curve("A", "x^3-x")});
        const QPoint from = pixel(0, 0).toPoint();
        const QPointF before = pixel(0.5, 0.2);
        QTest::mousePress(m_chart, Qt::LeftButton, {}, from);
        move(from + QPoint(40, -15), Qt::LeftButton);
        QTest::mouseRelease(m_chart, Qt::LeftButton, {}, from + QPoint(40, -15));
        QVERIFY(QLineF(pixel(0.5, 0.2), before + QPointF(40, -15)).length() < 0.01);
        QVERIFY(m_button->hasFocus() && !m_chart->atHome());
        QTest::mouseDClick(m_chart, Qt::LeftButton, {}, from);
        QCOMPARE(pixel(0.5, 0.2), before);
    }

    void withTheFocusItClaimsItsKeys() {
        show({curve("A", "x^3-x")});
        const Viewport home = m_chart->viewport();
        const QSignalSpy stepped(new QShortcut(Qt::Key_Right, m_window.get()), &QShortcut::activated);
        const QSignalSpy played(new QShortcut(Qt::Key_Space, m_window.get()), &QShortcut::activated);
        QTest::keyClick(m_button, Qt::Key_Tab);
        QVERIFY(m_chart->hasFocus());
        QTest::keyClick(m_chart, Qt::Key_Right);
        QTest::keyClick(m_chart, Qt::Key_Space);
        QVERIFY(stepped.isEmpty() && played.size() == 1);
        QCOMPARE(m_chart->viewport().x.lo, home.x.at(0.1));
        QTest::keyClick(m_chart, Qt::Key_Plus);
        QCOMPARE(m_chart->viewport().y.span(), home.y.span() * 0.8);
        QTest::keyClick(m_chart, Qt::Key_0);
        QVERIFY(m_chart->viewport() == home);
        QTest::keyClicks(m_chart, "nn");
        settle();
        QCOMPARE(m_chart->readout(), "Local maximum of A; x ≈ −0.577350269; A: 0.3849");
    }

    void theWheelZoomsAboutThePointerToBothExtremes() {
        show({curve("A", "x^3-x")});
        const QPointF zero = pixel(1, 0);
        const Range y = m_chart->viewport().y;
        wheel(zero, 2, Qt::ControlModifier);
        QVERIFY(QLineF(pixel(1, 0), zero).length() < 0.01 && m_chart->viewport().y == y);
        for (int i = 0; i < 40; ++i)
            wheel(zero, 3);
        QVERIFY(QLineF(pixel(1, 0), zero).length() < 1);
        QVERIFY(m_chart->viewport().x.span() < 2e-11 && redPixels() > 50);
        for (int i = 0; i < 40; ++i) {
            wheel(zero, -100);
            settle();
        }
        QVERIFY(m_chart->viewport().x.span() == 2 * axisLimit && redPixels() > 50);
    }

    void hoveringReadsOutEveryValue() {
        show({curve("A", "x^2-2"), curve("<b>B", "x^-1", Line::Bold)});
        QCOMPARE(readoutAt(pixel(0.5, 1)), "x = 0.5; A: −1.75; <b>B: 2");
        QCOMPARE(readoutAt(pixel(0, 1)), "x = 0; A: −2; <b>B: undefined");
        QCOMPARE(readoutAt(pixel(1.42, 0.01)), "Zero of A; x ≈ 1.41421356; A: 0; <b>B: 0.707107");
        QCOMPARE(readoutAt({2, 2}), "");
    }

    void theLegendHidesByName() {
        const QPoint entry = show({curve("A", "x^2-2")}).layout.legend[0].center().toPoint();
        QVERIFY(redPixels() > 100);
        QTest::mouseClick(m_chart, Qt::LeftButton, {}, entry);
        m_chart->setCurves({curve("A", "x")});
        QCOMPARE(redPixels(), 0);
        QTest::mouseClick(m_chart, Qt::LeftButton, {}, entry);
        QVERIFY(redPixels() > 100);
    }

    void aPointWidensTheHomeRange() {
        show({curve("P", "x^2")});
        m_chart->setPoint(ChartPoint{30, 900, "P(30) = 900"});
        QVERIFY(settle().layout.view.contains(30, 900));
    }

    void heavyCurvesArriveLaterAndCanBeSuperseded() {
        auto terms = std::make_shared<Polynomial>();
        for (int i = 0; i < 6000; ++i)
            terms->push_back({1, i});
        const ChartCurve heavy = {"A", terms, Qt::red, Line::Dashed, true, true};
        show({curve("A", "x")});
        m_chart->setCurves({heavy});
        m_chart->resetView();
        QVERIFY(!m_chart->settled() && m_chart->drawing().curves[0].runs.empty());
        QCOMPARE(show({curve("A", "x-1000")}).marks.at(0).x, 1000);
        QCOMPARE(show({heavy}).marks.at(0).x, -1);
        QVERIFY(settle().caveat.contains("may be missed") && !settle().curves[0].runs.empty());
        // The window closes with this search under way.
        m_chart->setCurves({curve("A", "x^100-2(10^10x-1)^2")});
        QVERIFY(!m_chart->settled());
    }

    void rangesCanBeTyped() {
        show({curve("A", "(x-1)^15")});
        m_chart->findChild<QAction*>("typeRanges")->trigger();
        QWidget* dialog = m_chart->findChild<QDialog*>();
        const QList<QLineEdit*> fields = dialog->findChildren<QLineEdit*>();
        fields[0]->setText("0.9");
        fields[1]->setText("0.1");
        QTest::keyClick(fields[1], Qt::Key_Return);
        const QString complaint = dialog->findChildren<QLabel*>().last()->text();
        fields[1]->setText("1.1");
        dialog->findChild<QCheckBox*>()->click();
        QTest::keyClick(fields[1], Qt::Key_Return);

        QVERIFY(complaint.contains("0.9 is not below 0.1"));
        QVERIFY((settle().layout.view.x == Range{0.9, 1.1}) && m_chart->viewport().y.hi < 2e-15);
    }

    void thePictureCanBeCopied() {
        show({curve("A", "x")});
        m_chart->findChild<QAction*>("copyChart")->trigger();
        QCOMPARE(QApplication::clipboard()->image().size(), m_chart->size() * 2);
    }
};

POLYSTEP_TEST(ChartViewTest)
#include "chart_view_test.moc"
