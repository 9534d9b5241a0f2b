#include "core/base/language.h"
#include "tests/ui/diagram/picture_checks.h"
#include "tests/ui/window/open_window.h"
#include "ui/plot/plot_view.h"
#include "ui/watch/run_chart.h"

#include <QClipboard>
#include <QComboBox>

using namespace polystep;
using namespace polystep::test;

class PracticeWindowTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QSettings().clear(); }

    void predictHidesTheAnswerAndTakesClicksKeysAndTyping() {
        OpenWindow w;
        w.playback.setSpeedIndex(9);
        w.show("add", "x^3 + 2x", "3x", "predict");
        const auto asks = [&](const char* words) { return w.bench().practice()->prompt().contains(words); };
        QVERIFY(asks("Which case"));
        QCOMPARE(w.view().listing().marks().current, 0);
        QCOMPARE(std::ranges::count(w.view().chart().curves(), "A + B", &ChartCurve::name), 0);
        QCOMPARE(w.box(0).left(), w.box(2).left());
        const int gate = w.playback.step();
        w.key(Qt::Key_Right);
        w.key(Qt::Key_Right, Qt::ShiftModifier);
        QCOMPARE(w.playback.step(), gate);

        QTest::mouseClick(&w.view().diagram(), Qt::LeftButton, {}, w.onDiagram(w.box(2).center()));
        QVERIFY(w.bench().practice()->feedback().contains("x³ belongs before 3x"));
        QTest::mouseClick(&w.view().diagram(), Qt::LeftButton, {}, w.onDiagram(w.box(0).center()));
        QTRY_VERIFY(asks("made or freed"));
        QVERIFY(w.bench().practice()->feedback().startsWith("Your last answer was right. Answer with"));
        QApplication::clipboard()->setText("mine");
        w.key(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QApplication::clipboard()->text(), "mine");
        w.key(Qt::Key_1);
        QTRY_VERIFY(asks("moves on"));
        QTest::mouseClick(&w.view().diagram(), Qt::LeftButton, {}, w.onDiagram(w.tag("p").center()));
        QTRY_VERIFY(asks("Which case"));
        w.key(Qt::Key_2);
        QTRY_VERIFY(asks("Which term"));
        w.type("5\r");
        w.type("1\r");
        QTRY_VERIFY(asks("made or freed"));
        w.key(Qt::Key_End);
        QCOMPARE(w.bench().practice()->prompt(),
                 "Right at the first try: 4 of 7. Skipped or shown: 2. Mistakes: order of terms ×1.");
        QCOMPARE(std::ranges::count(w.view().chart().curves(), "A + B", &ChartCurve::name), 1);
    }

    void anotherLanguageKeepsEachExerciseAndThePlot() {
        OpenWindow w;
        const auto english = qScopeGuard([] { setLanguage("en"); });
        const auto thereAndBack = [&] {
            const QString prompt = w.bench().practice()->prompt();
            const int step = w.playback.step();
            QVERIFY(w.choose("简体中文"));
            QVERIFY(!w.bench().practice()->prompt().isEmpty() && w.bench().practice()->prompt() != prompt);
            QVERIFY(w.choose("English"));
            QCOMPARE(w.bench().practice()->prompt(), prompt);
            QCOMPARE(w.playback.step(), step);
        };
        w.window.pages().plotView().setPolynomials({"x^2", "x^^"});
        w.playback.setSpeedIndex(9);

        w.show("add", "x^3 + 2x", "3x", "predict");
        w.key(Qt::Key_3);
        w.key(Qt::Key_1);
        QTRY_VERIFY(w.bench().practice()->prompt().contains("made or freed"));
        thereAndBack();
        w.key(Qt::Key_End);
        QVERIFY(w.bench().practice()->prompt().endsWith(
            "0 of 7. Skipped or shown: 6. Mistakes: order of terms ×1."));

        w.show("add", "x^3 + 2x", "3x", "drive");
        w.key(Qt::Key_S);
        w.key(Qt::Key_Q);
        thereAndBack();
        QCOMPARE(w.playback.lastStep(), 2);
        QVERIFY(w.caption().contains("skipped"));

        w.key(Qt::Key_4, Qt::AltModifier);
        w.key(Qt::Key_S);
        thereAndBack();
        QVERIFY(w.bench().practice()->feedback().contains("0 of 1"));
        QCOMPARE(w.window.pages().plotView().polynomials(), QStringList({"x^2", "x^^"}));
        QCOMPARE(w.playback.speedIndex(), 9);
    }

    void aFirstQuestionThatIsTypedHasTheFocus() {
        OpenWindow w;
        w.show("evaluate", "-3x", "2", "predict");
        w.type("-3\r");
        QVERIFY(w.bench().practice()->feedback().startsWith("Your last answer was right."));
    }

    void switchingModesLeavesTheMethodAndThePanesAsTheyWere() {
        OpenWindow w({1024, 700});
        const int height = w.view().diagram().height();
        for (const Qt::Key mode : {Qt::Key_2, Qt::Key_3, Qt::Key_4, Qt::Key_2, Qt::Key_4}) {
            w.key(mode, Qt::AltModifier);
            if (mode == Qt::Key_4)
                w.key(Qt::Key_S);
        }
        w.key(Qt::Key_1, Qt::AltModifier);
        QCOMPARE(w.bench().slide().method, "add");
        QTRY_COMPARE(w.view().diagram().height(), height);
    }

    void driveByMouseAndByKeys() {
        OpenWindow w;
        w.show("add", "x^3 + 2x", "3x", "drive");
        w.drag(w.tag("p").center(), w.box(1).center());
        QVERIFY(w.caption().contains("skipped"));
        w.key(Qt::Key_Z, Qt::ControlModifier);
        w.drag(w.box(0).center(), w.box(0).center() + QPointF(0, 200));
        w.drag(w.tag("p").center(), {w.box(1).center().x(), w.tag("p").center().y()});
        w.key(Qt::Key_A);
        w.type("5\r");
        w.type("1\r");
        w.drag(w.tag("p").center(), w.box(1).center() + QPointF(130, 0));
        w.key(Qt::Key_Q);
        QCOMPARE(w.result(), "x^3 + 5x");
        QCOMPARE(w.bench().practice()->feedback(),
                 "Right at the first try: 4 of 5. Mistakes: skipped terms ×1.");
    }

    void driveInPlaceShowsALeakAndCanBeFinished() {
        OpenWindow w;
        w.show("add-in-place", "x^2 + 1", "x^3 + x", "drive");
        w.drag({w.box(4).right() - 10, w.box(4).center().y()}, w.box(1).center());
        QVERIFY(w.view().diagram().picture().boxOf(5)->lost);
        w.key(Qt::Key_U);
        const QList<QComboBox*> sides = w.bench().practice()->findChildren<QComboBox*>();
        sides[0]->setCurrentText("B->next =");
        sides[1]->setCurrentText("q->next");
        w.key(Qt::Key_Return, Qt::ControlModifier);
        QCOMPARE(w.playback.trace()->listing.lines.back(), "B->next = q->next;");
        for (int i = 0; i < 40; ++i) {
            w.key(Qt::Key_S);
            QCOMPARE(flawIn(*w.view().shownRun().geometry, w.playback.step()), "");
        }
        QVERIFY(w.bench().practice()->prompt().startsWith("Done"));
        QCOMPARE(w.result(), "x^3 + x^2 + x + 1");
    }

    void findTheBugNamesNothingUntilTheLineIsFound() {
        OpenWindow w;
        w.key(Qt::Key_4, Qt::AltModifier);
        QCOMPARE(w.bench().bar().findChild<QComboBox*>()->currentText(), "Case 1: A + B");
        QCOMPARE(w.bench().slide().title, "Case 1: A + B");
        const auto blame = [&](const char* label) {
            const int line = w.playback.trace()->listing.lineOf(label);
            w.view().listing().reveal(line);
            QTest::mouseClick(w.view().listing().viewport(), Qt::LeftButton, {},
                              w.view().listing().rectOfLine(line).center());
        };
        blame("a-first");
        QVERIFY(w.bench().practice()->feedback().contains("where the damage shows"));
        blame("loop");
        QVERIFY(w.bench().practice()->prompt().startsWith("Yes"));
        QCOMPARE(w.bench().practice()->feedback(),
                 "Right at the first try: 0 of 1. Mistakes: innocent lines ×1.");

        w.send(StartProblem{1234});
        w.settle();
        QCOMPARE(w.bench().slide().method, "bug-kept-zero");
        w.view().listing().setFocus(Qt::TabFocusReason);
        while (w.view().listing().marks().cursor < w.playback.trace()->listing.lineOf("copy-both"))
            w.key(Qt::Key_Down);
        w.key(Qt::Key_Return);
        QVERIFY(w.bench().practice()->feedback().startsWith("Right at the first try: 1 of 2."));
    }
};

POLYSTEP_TEST(PracticeWindowTest)
#include "practice_window_test.moc"
