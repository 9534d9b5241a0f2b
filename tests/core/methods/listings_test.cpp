#include "core/trace/state.h"
#include "tests/support/listing_program.h"
#include "tests/support/random_jobs.h"
#include "tests/support/suite.h"

#include <QProcess>
#include <QTemporaryDir>

using namespace polystep;
using namespace polystep::test;

namespace {

/// What the compiled listing must print for this job.
QString expectedLine(const Job& job, const Trace& trace) {
    const Outcome& outcome = trace.outcome;
    if (outcome.prints && !outcome.changes)
        return trace.output;
    Polynomial terms = outcome.value ? Polynomial{{*outcome.value, 0}}
                       : outcome.found && !outcome.changes
                           ? (outcome.term ? Polynomial{*outcome.term} : Polynomial())
                           : finalResult(trace);
    if (job.method->storage == Storage::Dense)
        terms = normalized(terms, Order::Ascending);
    QString line = trace.output;
    for (const Term& term : terms)
        line += QString("%1 %2 ").arg(term.coef.get_d(), 0, 'g', 17).arg(term.exp);
    return line;
}

} // namespace

class ListingsTest : public QObject {
    Q_OBJECT

private slots:
    void compiledListingAgreesWithMethod_data() {
        QTest::addColumn<QString>("id");
        QTest::addColumn<bool>("ascending");
        for (const Method* method : everyMethod())
            for (const bool ascending : {false, true})
                QTest::addRow("%s %s", method->id, ascending ? "asc" : "desc") << method->id << ascending;
    }

    // Runs that end in a fatal fault are undefined in C; the tests of the program tracer hold those.
    void compiledListingAgreesWithMethod() {
        QFETCH(QString, id);
        QFETCH(bool, ascending);
        const Method& method = methodById(id);
        const Order order = ascending ? Order::Ascending : Order::Descending;
        const QTemporaryDir folder;
        saveFile(folder.filePath("listing.c"), listingProgram(method, order));
        QStringList flags = {"-std=c99",
                             "-Wall",
                             "-Werror",
                             "-Wno-unused",
                             folder.filePath("listing.c"),
                             "-o",
                             folder.filePath("listing"),
                             "-lm"};
        if (bugOf(method))
            flags += "-w";
        QCOMPARE(QProcess::execute(POLYSTEP_C_COMPILER, flags), 0);

        QByteArray input;
        QStringList names, expected;
        for (const Job& job : jobsFor(method, 150)) {
            // Thirds are not exact as doubles.
            if (job.order != order ||
                (method.operation == Operation::Divide && job.b.terms.front().coef == 3))
                continue;
            if (const Trace trace = recordTrace(job); !trace.fatalFault()) {
                input += listingInput(job);
                names += nameOf(job);
                expected += expectedLine(job, trace);
            }
        }
        QVERIFY(expected.size() > 10);
        QProcess program;
        program.start(folder.filePath("listing"), QStringList());
        program.write(input);
        program.closeWriteChannel();
        QVERIFY(program.waitForFinished());
        const QStringList lines = QString(program.readAllStandardOutput()).remove('\r').split('\n');
        QCOMPARE(lines.size(), expected.size() + 1);
        for (qsizetype i = 0; i < expected.size(); ++i)
            QCOMPARE(names[i] + ": " + QString(lines[i]).replace(QRegularExpression("^-0 "), "0 "),
                     names[i] + ": " + expected[i]);
    }

    void listingMatchesTheOrder() {
        const Listing listing = loadListing("add", Order::Ascending);
        QCOMPARE(listing.lines[listing.lineOf("a-first") - 1].trimmed(), "if (p->exp < q->exp) {");
        QVERIFY(!listing.lines.join('\n').contains('@'));
        QVERIFY_THROWS_EXCEPTION(std::logic_error, listing.lineOf("no-such-label"));
    }
};

POLYSTEP_TEST(ListingsTest)
#include "listings_test.moc"
