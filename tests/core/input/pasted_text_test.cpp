#include "core/base/files.h"
#include "tests/support/random_jobs.h"
#include "tests/support/suite.h"
#include <QJsonArray>
#include <QJsonDocument>

using namespace polystep;
using namespace polystep::test;

class PastedTextTest : public QObject {
    Q_OBJECT

private slots:
    void isNeverMisreadInSilence_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("means");
        QTest::addColumn<bool>("doubtful");
        int count = 0;
        for (const QJsonValue row :
             QJsonDocument::fromJson(embeddedFile(POLYSTEP_SOURCE_DIR "/tests/data/input/pasted-input.json"))
                 .array())
            QTest::addRow("%s %d", qPrintable(row["kind"].toString()), ++count)
                << row["text"].toString() << row["means"].toString() << row["doubtful"].toBool();
        QCOMPARE(count, 38);
        const std::pair<const char*, const char*> others[] = {
            {"      2\n-4.9 x + 20 x + 1.5", "-4.9x^2+20x+1.5"},
            {"   3     2\n1 x - 2 x + 3 x - 4", "x^3-2x^2+3x-4"},
            {" 10    2\nx   + x  - 1", "x^10+x^2-1"},
            {"〖-3x〗^2+x^〖10〗", "-3x^2+x^10"},
            {"head -> 5x^2 -> -3x^1 -> NULL", "5x^2-3x"},
            {"(5,2)->(3,1)->NULL", "5x^2+3x"},
            {"[4,3] -> NULL", "4x^3"},
            {"The sum is 2x^2 + 1", "2x^2+1"},
            {"First polynomial = x - 1", "x-1"},
            {"(A+B)(x) = x + 2", "x+2"},
            {"x -> x^2 + 1", "x^2+1"},
            {"Out[12]: x**2 + 1", "x^2+1"},
            {"y = -0,5x + 1,250\nR² = 1", "-0.5x+1.25"},
            {"Poly(t**2 + 1/2, t, domain='QQ')", "t^2+0.5"},
            {"x^10/10!", "x^10/3628800"},
            {"12) x^2+1", "x^2+1"},
            {"1. 3x^2+1", "3x^2+1"},
            {"3x^2 --> 4x --> NULL", "3x^2+4x"},
            {"y = 1,250x + 3\nR² = 0,99", "1.25x+3"},
            {"(x+1)(x-2)", "x^2-x-2"},
            {"2*10-3", "17"},
            {"2.5x^2 + 3*x", "2.5x^2+3x"}};
        for (const auto& [text, means] : others)
            QTest::addRow("other %d", ++count) << QString(text) << QString(means) << false;
    }

    void isNeverMisreadInSilence() {
        QFETCH(QString, text);
        QFETCH(QString, means);
        QFETCH(bool, doubtful);
        try {
            const Reading reading = readPolynomial(text);
            QVERIFY2(doubtful || reading.warnings.isEmpty(), qPrintable(reading.warnings.value(0)));
            if (reading.warnings.isEmpty())
                QCOMPARE(toText(reading.terms),
                         means.isEmpty() ? "a warning" : toText(readPolynomial(means).terms));
        } catch (const InputError& error) {
            QVERIFY2(doubtful && error.message().contains("MATLAB"), qPrintable(error.message()));
        }
    }

    void aFairReadingIsKeptWithAWarning() {
        const Reading reading = readPolynomial("2. x^2");
        QCOMPARE(toText(reading.terms), "2x^2");
        QCOMPARE(reading.warnings.size(), 1);
        QCOMPARE(readPolynomial("x^2 + 7   [3]").warnings.size(), 1);
        QCOMPARE(toText(readPolynomial("-33.(3)x^2").terms), toText(readPolynomial("-100x^2/3").terms));
    }

    void whatIsNoPolynomialStaysRefused() {
        for (const char* text : {"3 -> 4 -> NULL", "Solve x + 1 = 0", "sin x = 3",
                                 "Polynomial([1., 2.], domain=[0., 9.], window=[-1., 1.])"})
            QVERIFY_THROWS_EXCEPTION(InputError, readPolynomial(text));
    }

    void aMistakeKeepsItsPlace() {
        const QString text = "Out[4]= x^3/5! + $";
        try {
            readPolynomial(text);
            QFAIL("it was read");
        } catch (const InputError& error) {
            QCOMPARE(text.mid(error.position, error.length), "$");
        }
    }
};

POLYSTEP_TEST(PastedTextTest)
#include "pasted_text_test.moc"
