#include "core/base/files.h"
#include "tests/support/suite.h"
#include "ui/program/program_page.h"

#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QTabWidget>
#include <QTemporaryDir>

using namespace polystep;

class ProgramPageTest : public QObject {
    Q_OBJECT

private slots:
    void runsTheStarterOnTheOperands() {
        ProgramPage page;
        page.setOperands({{1, 5}}, {{2, 3}});
        QCOMPARE(page.findChild<QPlainTextEdit*>("input")->toPlainText(), "1 1 5\n1 2 3");
        page.findChild<QComboBox*>("expect")->setCurrentText("Expect A + B");
        std::optional<ProgramSource> traced;
        connect(&page, &ProgramPage::traced, this, [&](const ProgramSource& run) { traced = run; });
        page.run();
        QTRY_VERIFY_WITH_TIMEOUT(traced, 60'000);
        QVERIFY(page.findChild<QLabel*>("status")->text().contains("2x^3 is missing"));
        QCOMPARE(page.findChild<QPlainTextEdit*>("output")->toPlainText(), "+1x^5 \n");
        QCOMPARE(page.findChild<QComboBox*>("exp")->currentText(), "exp");
        page.run();
        page.cancel();
        QCOMPARE(page.findChild<QLabel*>("status")->text(), "The run was cancelled.");
    }

    void goesToAnErrorAndSavesWithTheSameLineEnds() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.c");
        saveFile(path, QByteArray("int main() {\r\nreturn n;\r\n}\r\n"));
        ProgramPage page;
        page.openFiles({path});
        page.run();
        QTRY_COMPARE_WITH_TIMEOUT(page.findChild<QListWidget*>()->count(), 1, 60'000);
        auto* editor = page.findChild<QTabWidget*>()->findChild<QPlainTextEdit*>();
        QTest::keyClicks(editor, "-");
        page.save();
        QCOMPARE(embeddedFile(path), "int main() {\r\nreturn -n;\r\n}\r\n");
    }
};

POLYSTEP_TEST(ProgramPageTest)
#include "program_page_test.moc"
