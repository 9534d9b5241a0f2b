#include "core/base/code_page.h"
#include "tests/support/suite.h"

using namespace polystep;

class CodePageTest : public QObject {
    Q_OBJECT

private slots:
    void everyByteOfWindows1252ComesBack() {
        QByteArray all;
        for (int byte = 1; byte < 256; ++byte)
            all += char(byte);
        QCOMPARE(encoded(CodePage::Windows1252, *decoded(CodePage::Windows1252, all)), all);
        QCOMPARE(decoded(CodePage::Windows1252, "\x80\x85\x8E\x96\x9F\xB2"), "€…Ž–Ÿ²");
        QVERIFY(!encoded(CodePage::Windows1252, "多"));
    }

    void chineseIsReadAndWritten() {
        QCOMPARE(decoded(CodePage::Gb18030, "\xCF\xB5\xCA\xFD,1"), "系数,1");
        QCOMPARE(encoded(CodePage::Gb18030, "系数"), "\xCF\xB5\xCA\xFD");
        QVERIFY(!decoded(CodePage::Gb18030, "\xCF\xB5\xCA"));
    }
};

POLYSTEP_TEST(CodePageTest)
#include "code_page_test.moc"
