#include "tests/core/curve/exact_values.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

using namespace polystep;

class PlotTest : public QObject {
    Q_OBJECT

    /// How `polystep plot` ended.
    struct Outcome {
        int code = -1;
        QByteArray out;
        QString error;

        QJsonObject json() const { return QJsonDocument::fromJson(out).object(); }
    };

    static Outcome plot(const QStringList& arguments) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
            environment.remove(name);
        QProcess process;
        process.setProcessEnvironment(environment);
        process.start(POLYSTEP_PROGRAM, QStringList("plot") + arguments);
        const bool ended = process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
        return {ended ? process.exitCode() : -1, process.readAllStandardOutput(),
                QString::fromUtf8(process.readAllStandardError())};
    }

private slots:
    void jsonHasRunsZerosAndTurningPoints() {
        const QJsonObject json =
            plot({"-x^2+1", "x^-1", "--x-range", "-0.5:3", "--y-range=-4:4", "--json"}).json();
        QCOMPARE(json["x_range"].toArray(), (QJsonArray{-0.5, 3}));
        QCOMPARE(json["y_range"].toArray(), (QJsonArray{-4, 4}));
        const QJsonValue curves = json["curves"];
        QCOMPARE(curves[0]["text"].toString(), "-x^2 + 1");
        QCOMPARE(curves[0]["zeros"].toArray(), QJsonArray{1});
        QCOMPARE(curves[0]["turning_points"][0].toArray(), (QJsonArray{0, 1}));
        QCOMPARE(curves[1]["runs"].toArray().size(), 2);
    }

    void printedPointsAreOnTheCurve() {
        const QJsonObject json = plot({"(x-1)^15", "--x-range", "0.9:1.1", "--json"}).json();
        const double height = json["y_range"][1].toDouble() - json["y_range"][0].toDouble();
        const QJsonArray run = json["curves"][0]["runs"][0].toArray();
        QVERIFY(run.size() > 100 && height < 3e-15);
        const Polynomial terms = test::termsOf("(x-1)^15");
        for (const QJsonValue point : run)
            QVERIFY(std::abs(test::exactValue(terms, point[0].toDouble()).get_d() - point[1].toDouble()) <
                    height / 2400);
    }

    void eachFormatIsWrittenWithNoDisplay() {
        const QTemporaryDir folder;
        for (const auto& [name, start] :
             {std::pair("c.png", "\x89PNG"), {"c.svg", "<?xml"}, {"c.pdf", "%PDF"}}) {
            const Outcome outcome =
                plot({"1 0 -1", "--format", "dense-desc", "--dark", "-o", folder.filePath(name)});
            if (QString(name).endsWith("svg") && !POLYSTEP_WRITES_SVG) {
                QVERIFY(outcome.code == 2 && outcome.error.contains("does not write SVG"));
                continue;
            }
            QCOMPARE(outcome.code, 0);
            QCOMPARE(outcome.out, "");
            QFile file(folder.filePath(name));
            QVERIFY(file.open(QFile::ReadOnly) && file.size() > 3000 && file.readAll().startsWith(start));
        }
        const Outcome unwritable = plot({"x", "-o", folder.filePath("absent/c.png")});
        QCOMPARE(unwritable.code, 1);
        QVERIFY(unwritable.error.contains("absent"));
    }

    void withNoOutputTheLandmarksAreListed() {
        QCOMPARE(QString::fromUtf8(plot({"t^2-2"}).out),
                 "A = t² − 2\n  zero at −1.414213562\n"
                 "  zero at 1.414213562\n  local minimum at (0, −2)\n");
    }

    void badUsageNamesItsCause() {
        const std::pair<QStringList, QString> cases[] = {{{}, "from 1 to 8"},
                                                         {QStringList(9, "x"), "from 1 to 8"},
                                                         {{"x^"}, "Could not read"},
                                                         {{"x", "--x-range", "3"}, "colon"},
                                                         {{"x", "--x-range", "3:1"}, "not below"},
                                                         {{"x", "--y-range", "0:nan"}, "--y-range: “nan”"},
                                                         {{"x", "-o", "c.gif"}, ".png, .svg or .pdf"},
                                                         {{"x", "--step", "2"}, "does not apply"}};
        for (const auto& [arguments, cause] : cases) {
            const Outcome outcome = plot(arguments);
            QCOMPARE(outcome.code, 2);
            QVERIFY2(outcome.error.contains(cause) && outcome.out.isEmpty(), qPrintable(outcome.error));
        }
    }
};

POLYSTEP_TEST(PlotTest)
#include "plot_test.moc"
