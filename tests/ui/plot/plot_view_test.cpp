#include "tests/support/suite.h"
#include "ui/chart/chart_drawing.h"
#include "ui/chart/chart_view.h"
#include "ui/operands/operand_field.h"
#include "ui/plot/plot_view.h"

#include <QApplication>
#include <QCheckBox>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

using namespace polystep;

class PlotViewTest : public QObject {
    Q_OBJECT

    std::unique_ptr<PlotView> m_view;

    /// The legend's entries for the curves that are drawn.
    QString drawn() {
        if (!QTest::qWaitFor([this] { return m_view->settled(); }, 120'000))
            return "never settled";
        QStringList entries;
        for (const DrawnCurve& curve : m_view->chart()->drawing().curves)
            if (!curve.runs.empty())
                entries += legendText(curve.style);
        return entries.join("; ");
    }
    QWidget* row(const QString& name) { return m_view->findChild<QWidget*>("plot" + name); }
    QString message(const QString& name) { return row(name)->findChild<OperandField*>()->message(); }
    QString problem(const QString& name) { return row(name)->findChild<QLabel*>("problem")->text(); }
    QPushButton* addButton() { return m_view->findChild<QPushButton*>("addPolynomial"); }
    void type(const QString& keys) {
        for (const QChar key : keys) {
            QTest::keyClick(QApplication::focusWidget(), key.toLatin1());
            drawn();
        }
    }

private slots:
    void init() {
        m_view = std::make_unique<PlotView>();
        m_view->resize(1000, 640);
        m_view->show();
        QVERIFY(QTest::qWaitForWindowActive(m_view.get()));
    }
    void cleanup() { m_view.reset(); }

    void addingTypingAndRemovingKeepTheNames() {
        m_view->setPolynomials({"x^2", "1"});
        addButton()->click();
        type("x-100");
        QCOMPARE(drawn(), "A = x²; B = 1; C = x − 100");
        QVERIFY(m_view->chart()->viewport().x.contains(100));
        row("B")->findChild<QToolButton*>("remove")->click();
        QCOMPARE(drawn(), "A = x²; C = x − 100");
        QCOMPARE(m_view->polynomials(), (QStringList{"x^2", "x-100"}));
        addButton()->click();
        type("2");
        QCOMPARE(drawn(), "A = x²; B = 2; C = x − 100");
    }

    void eightIsTheMost() {
        m_view->setPolynomials(QStringList(7, "x"));
        addButton()->click();
        QVERIFY(!addButton()->isEnabled());
        QVERIFY_THROWS_EXCEPTION(Refusal, m_view->setPolynomials(QStringList(9, "x")));
        QCOMPARE(m_view->polynomials().size(), 7);
        m_view->setPolynomials({"3"});
        QCOMPARE(drawn(), "A = 3");
        QVERIFY(addButton()->isEnabled() && row("B")->isHidden());
    }

    void theListAndTheLegendHideTogether() {
        m_view->setPolynomials({"x", "x^2"});
        auto* box = row("B")->findChild<QCheckBox*>();
        box->click();
        QCOMPARE(drawn(), "A = x");
        QTest::mouseClick(m_view->chart(), Qt::LeftButton, {},
                          m_view->chart()->drawing().layout.legend[1].center().toPoint());
        QCOMPARE(drawn(), "A = x; B = x²");
        QVERIFY(box->isChecked());
    }

    void aMistakeKeepsTheLastCurveAndAChosenViewStays() {
        const Viewport chosen = {{-7, 7}, {-3, 3}};
        m_view->chart()->setViewport(chosen);
        row("A")->setFocus();
        type("2x^");
        QCOMPARE(drawn(), "A = 2x");
        QVERIFY(problem("A").contains("exponent"));
        type("3");
        QCOMPARE(message("A") + problem("A"), "2x³");
        QVERIFY(m_view->chart()->viewport() == chosen);
    }

    void aSecondVariableIsLeftOutUntilTheFirstGoes() {
        m_view->setPolynomials({"x", "t^2"});
        QCOMPARE(drawn(), "A = x");
        QVERIFY(problem("B").contains("same letter"));
        row("A")->findChild<QToolButton*>("remove")->click();
        QCOMPARE(drawn(), "B = t²");
        QCOMPARE(message("B"), "t²");
    }

    void aLongReadingCanBeSuperseded() {
        const QString huge = QString("x+").repeated(100'000) + "0";
        m_view->setPolynomials({huge});
        m_view->setPolynomials({"x^3", huge});
        QCOMPARE(drawn(), "A = x³; B = 100000x");
        QCOMPARE(m_view->polynomials().last(), huge);
    }
};

POLYSTEP_TEST(PlotViewTest)
#include "plot_view_test.moc"
