#include "core/run/trace_json.h"
#include "tests/support/random_jobs.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>

using namespace polystep;
using namespace polystep::test;

namespace {

/// What a script can do with the documented JSON alone.
QJsonArray termsByReplay(const QJsonObject& trace, size_t operands) {
    size_t place = 0; // In a shared array, the result follows the operands.
    QMap<int, QJsonObject> nodes, cells;
    QJsonObject variables;
    QJsonArray events = trace["start"].toArray();
    for (const QJsonValue step : trace["steps"].toArray())
        for (const QJsonValue event : step["events"].toArray())
            events += event;
    for (const QJsonValue event : events) {
        const QString kind = event["kind"].toString();
        const int node = event["node"].toInt();
        if (kind == "alloc" || kind == "write" ||
            (kind == "store" &&
             (event["array"] == "sum" || (event["array"] == "terms" && place++ >= operands)))) {
            QJsonObject& fields = kind == "store" ? cells[event["index"].toInt()] : nodes[node];
            fields["term"] = QJsonArray{event["coef"], event["exp"]};
        } else if (kind == "link") {
            nodes[node]["next"] = event["to"];
        } else if (kind == "free") {
            nodes.remove(node);
        } else if (kind == "move") {
            variables[event["pointer"].toString()] = event["to"];
        } else if (kind == "drop") {
            variables.remove(event["pointer"].toString());
        }
    }
    QJsonArray terms;
    for (const QJsonObject& cell : cells)
        terms += cell["term"];
    for (QJsonValue at = variables.value(trace["result"]["pointer"].toString());
         at.isDouble() && nodes.contains(at.toInt());) {
        const QJsonObject node = nodes.take(at.toInt());
        terms += node["term"];
        at = node["next"];
    }
    if (trace["result"]["header"].toBool() && !terms.isEmpty())
        terms.removeFirst();
    return terms;
}

} // namespace

class TraceJsonTest : public QObject {
    Q_OBJECT

private slots:
    void replayingTheEventsRebuildsTheResult() {
        for (const Method* method : everyMethod())
            for (const Job& job : jobsFor(*method, 8)) {
                QByteArray text;
                writeTraceJson(recordTrace(job), [&](const QByteArray& part) { text += part; });
                const QJsonObject json = QJsonDocument::fromJson(text).object();
                QCOMPARE(json["version"], 1);
                QCOMPARE(json["steps"].toArray().size(), json["counts"]["steps"].toInt());
                QCOMPARE(text.count("\"compare\""), json["counts"]["comparisons"].toInt());

                QJsonArray replayed;
                for (const QJsonValue term : termsByReplay(json, job.a.terms.size() + job.b.terms.size()))
                    if (method->storage != Storage::Dense)
                        replayed += term;
                    else if (term[0] != "0")
                        replayed.insert(job.order == Order::Ascending ? replayed.size() : 0, term);
                QVERIFY2(replayed == json["terms"].toArray(), qPrintable(nameOf(job)));

                for (const QJsonValue fault : json["faults"].toArray()) {
                    const QJsonValue step = json["steps"][fault["step"].toInt() - 1];
                    QCOMPARE(step["line"], fault["line"]);
                    QVERIFY(QJsonDocument(step["events"].toArray())
                                .toJson()
                                .contains(fault["fault"].toString().toUtf8()));
                }
            }
    }
};

POLYSTEP_TEST(TraceJsonTest)
#include "trace_json_test.moc"
