#include "core/base/language.h"
#include "core/base/text.h"
#include "core/lesson/lecture.h"
#include "tests/support/suite.h"

#include <QDirIterator>
#include <QLibraryInfo>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTranslator>
#include <QXmlStreamReader>

using namespace polystep;

class TranslationTest : public QObject {
    Q_OBJECT

    const QStringList m_folders = {"app", "core", "ui"};
    QStringList m_contexts;
    QStringList m_texts;
    qsizetype m_uses = 0;

    static QString contentOf(const QString& path) {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    }

    static QStringList sortedMatches(const QString& text, const QString& pattern) {
        QStringList found;
        for (const QRegularExpressionMatch& match : QRegularExpression(pattern).globalMatch(text))
            found += match.captured();
        found.sort();
        return found;
    }

    /// What a translation keeps as it is: placeholders, options, file patterns and the number of mnemonics.
    static QStringList fixedParts(const QString& text) {
        return sortedMatches(text, R"(%\d+|--[a-z]+|\*\.[a-z]+|;;|&)");
    }

    static void addEachTranslation() {
        QTest::addColumn<QString>("code");
        for (const QString& code : languages().mid(1))
            QTest::newRow(qPrintable(code)) << code;
    }

private slots:
    void initTestCase() {
        QVERIFY(languages().contains("zh_CN"));
        const QTemporaryDir folder;
        const QString path = folder.filePath("current.ts");
        QProcess lupdate;
        lupdate.setWorkingDirectory(POLYSTEP_SOURCE_DIR);
        lupdate.start(QLibraryInfo::path(QLibraryInfo::BinariesPath) + "/lupdate",
                      m_folders + QStringList{"-I", ".", "-tr-function-alias", "tr+=mark", "-ts", path});
        QVERIFY2(lupdate.waitForFinished(-1), qPrintable(lupdate.errorString()));
        QCOMPARE(lupdate.exitCode(), 0);

        QXmlStreamReader xml(contentOf(path));
        while (!xml.atEnd()) {
            if (xml.readNext() != QXmlStreamReader::StartElement)
                continue;
            if (xml.name() == u"name")
                m_contexts += xml.readElementText();
            else if (xml.name() == u"source")
                m_texts += xml.readElementText();
            else if (xml.name() == u"location")
                ++m_uses;
        }
        QVERIFY2(!xml.hasError(), qPrintable(xml.errorString()));
    }

    void cleanup() { setLanguage("en"); }

    void lupdateFindsEveryUseInOneContext() {
        qsizetype written = 0;
        for (const QString& folder : m_folders) {
            QDirIterator files(POLYSTEP_SOURCE_DIR "/" + folder, {"*.cpp", "*.h"}, QDir::Files,
                               QDirIterator::Subdirectories);
            while (files.hasNext())
                written += sortedMatches(contentOf(files.next()), R"((?<!`)Text::(tr|mark)\()").size();
        }
        QVERIFY(written > 0);
        QCOMPARE(m_uses, written);
        QCOMPARE(m_contexts, QStringList{"Text"});
    }

    void everyTextIsTranslated_data() { addEachTranslation(); }
    void everyTextIsTranslated() {
        QFETCH(QString, code);
        QTranslator translator;
        QVERIFY(translator.load(":/translations/polystep_" + code));
        int faults = 0;
        for (const QString& text : m_texts) {
            const QString translation = translator.translate("Text", text.toUtf8());
            if (!translation.isEmpty() && fixedParts(translation) == fixedParts(text))
                continue;
            qWarning() << text << "is translated as" << translation;
            ++faults;
        }
        QVERIFY2(faults == 0, "Run ./dev translate, and see docs/translating.md.");
    }

    void theLectureDiffersOnlyInItsWords_data() { addEachTranslation(); }
    void theLectureDiffersOnlyInItsWords() {
        QFETCH(QString, code);
        const Lesson english = readyLecture();
        setLanguage(code);
        const Lesson translated = readyLecture();
        QVERIFY(!translated.title.isEmpty() && translated.title != english.title);
        QCOMPARE(translated.slides.size(), english.slides.size());
        for (std::size_t i = 0; i < english.slides.size(); ++i) {
            const Slide& original = english.slides[i];
            Slide slide = translated.slides[i];
            QVERIFY(!slide.title.isEmpty() && !slide.note.isEmpty());
            QVERIFY2(slide.note != original.note, qPrintable(original.title));
            slide.title = original.title;
            slide.note = original.note;
            QVERIFY2(slide == original, qPrintable(original.title));
        }
    }

    void theGuideHasTheSameOutline_data() { addEachTranslation(); }
    void theGuideHasTheSameOutline() {
        QFETCH(QString, code);
        const auto outline = [](const QString& suffix) {
            return sortedMatches(contentOf(POLYSTEP_SOURCE_DIR "/docs/how-it-works" + suffix + ".md"),
                                 R"((?m)^(#+|\||-|\n))");
        };
        QVERIFY(!outline({}).isEmpty());
        QCOMPARE(outline('_' + code), outline({}));
    }

    void theLanguageChangesAndChangesBack() {
        setLanguage("zh_CN");
        QCOMPARE(currentLanguage(), "zh_CN");
        QCOMPARE(Text::of("Linked list"), "链表");
        setLanguage("en");
        QCOMPARE(Text::of("Linked list"), "Linked list");
    }
};

POLYSTEP_TEST(TranslationTest)
#include "translation_test.moc"
