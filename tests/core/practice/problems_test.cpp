#include "core/base/files.h"
#include "core/practice/problems.h"
#include "tests/support/random_jobs.h"
#include "tests/support/suite.h"

#include <QCryptographicHash>

using namespace polystep;
using namespace polystep::test;

/// A class shares problems by number, so those of a released method may never change.
class ProblemsTest : public QObject {
    Q_OBJECT

    /// A line of tests/data/problems.tsv holds an id, the stride between the numbers that are tried, a digest
    /// of what they give, and what 1234 gives.
    static void compareWithPinned(const QString& id, const std::function<QString(int)>& textOf) {
        const QStringList lines =
            QString::fromUtf8(embeddedFile(POLYSTEP_SOURCE_DIR "/tests/data/problems.tsv")).split('\n');
        const QString pinned = lines.filter(QRegularExpression('^' + id + '\t')).value(0);
        const int stride = pinned.isEmpty() ? 101 : pinned.section('\t', 1, 1).toInt();
        QCryptographicHash digest(QCryptographicHash::Sha1);
        for (int number = firstProblem; number <= lastProblem; number += stride)
            digest.addData(textOf(number).toUtf8() + '\n');
        const QString line =
            QStringList{id, QString::number(stride), digest.result().toHex(), textOf(1234)}.join('\t');
        QVERIFY2(line == pinned, qPrintable("Its line is now: " + line));
    }

private slots:
    void aNumberKeepsItsProblem_data() {
        QTest::addColumn<QString>("id");
        for (const Method* method : everyMethod())
            QTest::newRow(method->id) << QString(method->id);
    }

    void aNumberKeepsItsProblem() {
        QFETCH(QString, id);
        compareWithPinned(id, [&](int number) {
            const Problem problem = makeProblem(methodById(id), number);
            return problem.a + " | " + problem.b;
        });
    }

    void aNumberKeepsItsBug() {
        compareWithPinned("find-bug", [](int number) { return bugOfProblem(number).method.id; });
    }
};

POLYSTEP_TEST(ProblemsTest)
#include "problems_test.moc"
