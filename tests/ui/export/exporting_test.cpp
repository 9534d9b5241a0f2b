#include "core/base/files.h"
#include "core/base/progress.h"
#include "core/lesson/lecture.h"
#include "tests/support/suite.h"
#include "ui/export/exporting.h"

#include <QDir>
#include <QImageReader>
#include <QOperatingSystemVersion>
#include <QProcess>
#ifdef QT_SVG_LIB
#include <QSvgRenderer>
#endif
#include <QTemporaryDir>

using namespace polystep;

namespace {

ExportSection firstExampleSection(int first, int last) {
    const ShownRun shownRun =
        shownRunOf(jobOf(methods().front(), methods().front().examples.front()), Arrangement::LinedUp);
    ExportSection section = {shownRun};
    chooseSteps(section, first, std::min(last, shownRun.trace().lastStep()), Stride::Lines);
    return section;
}

constexpr bool hasPoppler = QOperatingSystemVersion::currentType() != QOperatingSystemVersion::Windows;

/// The text of each page, as another program reads it.
QStringList pdfPages(const QString& path) {
    QProcess reader;
    reader.start("pdftotext", {path, "-"});
    reader.waitForFinished();
    QStringList pages = QString::fromUtf8(reader.readAllStandardOutput()).split('\f');
    pages.removeLast();
    return pages;
}

} // namespace

class ExportingTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:

    void aPdfHasAPageOfRealTextForEachStep() {
        if (!hasPoppler)
            QSKIP("Wine cannot run Poppler's tools.");
        exportSections(m_folder.filePath("a.pdf"), {firstExampleSection(3, 6)}, Theme::light());
        const QStringList pages = pdfPages(m_folder.filePath("a.pdf"));
        QCOMPARE(pages.size(), 4);
        for (const char* words : {"Step 5 of 37", "is copied into a new node", "p->next", "sum so far"})
            QVERIFY2(pages[2].contains(words), words);
        QVERIFY(!embeddedFile(m_folder.filePath("a.pdf")).contains("/Subtype /Image"));
    }

    void noMethodHasALineCutOff() {
        if (!hasPoppler)
            QSKIP("Wine cannot run Poppler's tools.");
        for (const Method& method : methods()) {
            ExportSection section = {
                shownRunOf(jobOf(method, method.examples.front()), Arrangement::LinedUp)};
            const Trace& trace = section.shownRun.trace();
            const auto lineAt = [&](int step) { return trace.listing.lines[trace.steps[step].line - 1]; };
            int longest = 0;
            for (int step = 0; step <= trace.lastStep(); ++step)
                if (lineAt(step).size() > lineAt(longest).size())
                    longest = step;
            chooseSteps(section, longest, longest, Stride::Lines);
            exportSections(m_folder.filePath("line.pdf"), {section}, Theme::light());
            const QString page = pdfPages(m_folder.filePath("line.pdf")).value(0).simplified().remove(' ');
            QVERIFY2(page.contains(lineAt(longest).remove(' ').right(12)), qPrintable(lineAt(longest)));
        }
    }

    void aLessonIsOneDeckThatGivesNoAnswerAway() {
        if (!hasPoppler)
            QSKIP("Wine cannot run Poppler's tools.");
        const std::vector<ExportSection> sections = sectionsOf(readyLecture(), std::nullopt);
        exportSections(m_folder.filePath("deck.pdf"), sections, Theme::light());
        const QStringList pages = pdfPages(m_folder.filePath("deck.pdf"));
        for (const Slide& slide : readyLecture().slides)
            QVERIFY2(!pages.filter(slide.title).isEmpty(), qPrintable(slide.title));
        QVERIFY2(pages.size() <= 160, qPrintable(QString::number(pages.size())));
        QCOMPARE(pages.filter("Your turn").size(), 1);
        QVERIFY(!pages.filter("Your turn")[0].contains("A + B"));
        QVERIFY(pages.filter("Your turn")[0].contains("Which case applies?"));

        // The longest bar of the Compare slide, as another program draws it.
        const QString compare = pages.filter("Why not an array?")[0];
        QVERIFY(compare.contains("160,008"));
        QProcess painter;
        painter.start("pdftoppm",
                      {"-png", "-r", "48", "-singlefile", "-f", QString::number(pages.indexOf(compare) + 1),
                       m_folder.filePath("deck.pdf")});
        QVERIFY(painter.waitForFinished());
        const QImage page =
            QImage::fromData(painter.readAllStandardOutput()).convertToFormat(QImage::Format_RGB32);
        const auto* pixels = reinterpret_cast<const QRgb*>(page.constBits());
        QVERIFY(std::count(pixels, pixels + page.sizeInBytes() / 4, Theme::light().a.rgb()) > 400);
    }

#ifdef QT_SVG_LIB
    void aTitleStaysTextInSvg() {
        ExportSection section = firstExampleSection(5, 5);
        section.title = "<b>a & b</text>";
        exportSections(m_folder.filePath("a.svg"), {section}, Theme::night());
        QVERIFY(QSvgRenderer(m_folder.filePath("a.svg")).isValid());
        QVERIFY(embeddedFile(m_folder.filePath("a.svg")).contains("&lt;b&gt;a &amp; b"));
    }
#else
    void svgIsRefusedWithAReason() {
        QVERIFY_THROWS_EXCEPTION(
            Refusal, exportSections(m_folder.filePath("a.svg"), {firstExampleSection(5, 5)}, Theme::light()));
        QVERIFY(!QFile::exists(m_folder.filePath("a.svg")));
    }
#endif

    void theFirstExampleIsALoopingGifUnderThreeMegabytes() {
        const ExportSection section = firstExampleSection(0, never);
        exportSections(m_folder.filePath("a.gif"), {section}, Theme::light());
        QVERIFY(QFileInfo(m_folder.filePath("a.gif")).size() < 3'000'000);
        QImageReader reader(m_folder.filePath("a.gif"));
        QCOMPARE(reader.loopCount(), -1);
        QVERIFY(reader.imageCount() > 4 * int(section.steps.size()));
        QImage last;
        while (reader.canRead())
            last = reader.read();
        // After all the partial frames, the picture must be the last step's, with no trail left behind.
        const QImage wanted = pageImage(firstExampleSection(37, 37), Theme::light())
                                  .scaled(160, 90, {}, Qt::SmoothTransformation);
        last = last.scaled(160, 90, {}, Qt::SmoothTransformation);
        for (int y = 0; y < 50; ++y)
            for (int x = 0; x < 160; ++x)
                QVERIFY(std::abs(qGray(last.pixel(x, y)) - qGray(wanted.pixel(x, y))) < 45);
    }

    void refusingLeavesTheOldFile() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("old.pdf");
        saveFile(path, "old");
        ExportSection section = firstExampleSection(0, never);

        section.steps.resize(2001);
        QVERIFY_THROWS_EXCEPTION(Refusal, exportSections(path, {section}, Theme::light()));
        QCOMPARE(embeddedFile(path), "old");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files).size(), 1);
    }
};

POLYSTEP_TEST(ExportingTest)
#include "exporting_test.moc"
