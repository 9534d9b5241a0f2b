#include "core/base/files.h"
#include "core/run/trace_json.h"
#include "tests/support/random_jobs.h"
#include "tests/support/suite.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>

using namespace polystep;
using namespace polystep::test;

namespace {

/// "link node=3 to=null", with the keys of docs/command-line.md.
QString eventText(QJsonObject event) {
    QString text = event.take("kind").toString();
    for (const QString& key : event.keys()) {
        const QByteArray value = QJsonDocument(QJsonArray{event[key]}).toJson(QJsonDocument::Compact);
        text += ' ' + key + '=' + QString::fromUtf8(value.sliced(1).chopped(1)).remove('"');
    }
    return text;
}

/// All that a lesson or a script may rely on, and so no caption and no line number.
QStringList pinnedLines(const Trace& trace) {
    QByteArray bytes;
    writeTraceJson(trace, [&](const QByteArray& part) { bytes += part; });
    const QJsonDocument json = QJsonDocument::fromJson(bytes);
    QStringList lines = {{}, trace.order == Order::Descending ? "highest first" : "lowest first"};
    for (int step = 0; step <= trace.lastStep(); ++step) {
        const bool endsRound = std::ranges::binary_search(trace.roundEnds, step);
        const QString code = trace.listing.lines[trace.steps[step].line - 1].section("/*", 0, 0).trimmed();
        lines += QString::number(step).rightJustified(3) + "  " + code + (endsRound ? "  [round ends]" : "");
        for (const QJsonValue event :
             (step == 0 ? json["start"] : json["steps"][step - 1]["events"]).toArray())
            lines += "         " + eventText(event.toObject());
    }
    return lines;
}

} // namespace

/// Lessons store step numbers, so a released method's steps and events may never change.
class ReleasedTracesTest : public QObject {
    Q_OBJECT

private slots:
    void stepsAndEventsAreAsReleased_data() {
        QTest::addColumn<QString>("id");
        for (const Method* method : everyMethod())
            QTest::newRow(method->id) << QString(method->id);
    }

    void stepsAndEventsAreAsReleased() {
        QFETCH(QString, id);
        const Method& method = methodById(id);
        const QString path = POLYSTEP_SOURCE_DIR "/tests/data/traces/" + id + ".txt";
        const bool isNew = !QFile::exists(path);
        const QStringList stored =
            isNew ? QStringList{QString("A: ") + method.examples[0].a, QString("B: ") + method.examples[0].b}
                  : QString::fromUtf8(embeddedFile(path)).remove('\r').chopped(1).split('\n');

        QStringList lines = stored.first(2);
        for (const Order order : {Order::Descending, Order::Ascending})
            lines += pinnedLines(recordTrace(jobFromText(method, stored[0].mid(3), stored[1].mid(3), order)));
        if (isNew) {
            saveFile(path, lines.join('\n').toUtf8() + '\n');
            QFAIL(qPrintable("This method is new. Read and commit " + path));
        }
        for (qsizetype i = 0; i < std::max(lines.size(), stored.size()); ++i)
            QVERIFY2(
                lines.value(i) == stored.value(i),
                qPrintable(QString("%1:%2 is now: %3").arg(path, QString::number(i + 1), lines.value(i))));
    }
};

POLYSTEP_TEST(ReleasedTracesTest)
#include "released_traces_test.moc"
