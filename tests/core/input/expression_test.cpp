#include "tests/core/input/reading_checks.h"
#include "tests/support/suite.h"

#include <random>

using namespace polystep;
using namespace polystep::test;

class ExpressionTest : public QObject {
    Q_OBJECT

private slots:
    void spellings_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("means");
        const std::pair<const char*, const char*> rows[] = {
            {"3x^2 - x + 5", "3x^2 - x + 5"},
            {"3*X**2 - X + 5", "3x^2 - x + 5"},
            {"P(x) = 8(x^3) + 2(x^2) + 5(x) + 7", "8x^3 + 2x^2 + 5x + 7"},
            {"$5x^{12} + 2x^9$", "5x^12 + 2x^9"},
            {R"(\frac{1}{2}x^{2} - 3\cdot x)", "0.5x^2 - 3x"},
            {R"(\[ p_{1}(x) = \left(x+1\right)\,\times\dfrac12. \])", "0.5x + 0.5"},
            {R"({\displaystyle f(x)=2\mathrm{x}})", "2x"},
            {R"(\(\lambda^2 - \frac{\lambda}{4}\))", "x^2 - 0.25x"},
            {"5x² − 4x + 1", "5x^2 - 4x + 1"},
            {"6x⁻³ – x", "-x + 6x^-3"},
            {"x——1", "x - 1"},
            {"３ｘ＾２＋１", "3x^2 + 1"},
            {"Ａ（ｘ）＝（ｘ－１）×２。", "2x - 2"},
            {"3𝑥2+𝟏𝟐𝑥", "3x^2 + 12x"},
            {"\uFEFF2\u00A0·\u2009x\u200B^2\u3000÷ 4", "0.5x^2"},
            {"2x6+3x5", "2x^6 + 3x^5"},
            {"4.0x^5 + -2.0x^3 + 3.0", "4x^5 - 2x^3 + 3"},
            {"x - -1", "x + 1"},
            {"-12 x^0 + 8 x^1", "8x - 12"},
            {"y = t^2 - 1", "x^2 - 1"},
            {"y = f(x) = x;", "x"},
            {"A：3x", "3x"},
            {"x = 3", "3"},
            {"\"3x + 1\",,\r\n", "3x + 1"},
            {"x^2 +\n x\n - 1", "x^2 + x - 1"},
            {"x + x^2 + x", "x^2 + 2x"},
            {"0.1x + 0.2x - 0.3x", "0"},
            {"1/3x^2 + x/4", "(1/3)x^2 + 0.25x"},
            {"1/(2x) + 3/x^2", "0.5x^-1 + 3x^-2"},
            {"½x + x^2/4", "0.25x^2 + 0.5x"},
            {"2.5e3x + .5", "2500x + 0.5"},
            {"1.5×10^3 x - 2E-2", "1500x - 0.02"},
            {"2e^3 + 2e - 3", "2x^3 + 2x - 3"},
            {"1,5x + 2", "1.5x + 2"},
            {"0,125x + 1,000,000", "0.125x + 1000000"},
            {"1,234.5x + 1.125", "1234.5x + 1.125"},
            {"(x-1)(x+2)^2", "x^3 + 3x^2 - 4"},
            {"[2(x+1)]² x", "4x^3 + 8x^2 + 4x"},
            {"(1 + x)^0 + (x - x)^3", "1"},
            {"3.*x.^2", "3x^2"},
            {"-x^2", "-x^2"},
            {"-2^2", "-4"},
            {"x^(-2)", "x^-2"},
            {"x^(2^3) * -1", "-x^8"},
            {"2²x", "4x"},
            {"010x", "10x"},
            {"(1 - 2)", "-1"},
            {"-7/2", "-3.5"},
        };
        for (const auto& [text, means] : rows)
            QTest::newRow(text) << text << means;
    }
    void spellings() {
        QFETCH(QString, text);
        QTEST(meaningOf(text), "means");
    }

    void mistakes_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("marked");
        QTest::addColumn<QString>("says");
        const std::array<const char*, 3> rows[] = {
            {"1,000x", "1,000", "1000 for the one, or 1.000"},
            {"1.2.3x", "1.2.3", "one decimal point"},
            {"x^2 + y", "y", "two variables"},
            {"𝑥^2 + 𝑦", "𝑦", "two variables"},
            {"P(x) = t", "x", "two variables"},
            {"x^1.5", "1.5", "whole numbers"},
            {"2^x", "x", "whole numbers"},
            {"x^1/2", "^1/", "whole numbers"},
            {"3x^", "^", "exponent is missing"},
            {"sin(x)", "sin", "no functions"},
            {R"(\sqrt{x})", R"(\sqrt)", "not part of a polynomial"},
            {"1/(x+1)", "1/(x+1)", "Division by a polynomial"},
            {"(x+1)^-1", "(x+1)^-1", "Division by a polynomial"},
            {"x/0", "x/0", "division by zero"},
            {"(x+1", "(", "still open"},
            {"(x+1]", "]", "does not match"},
            {"x+1)", ")", "closes nothing"},
            {"x + * 2", "*", "term is missing"},
            {"3 4x", "4", "operator is missing"},
            {"x2 3", "3", "operator is missing"},
            {"2 x 3", "3", "operator is missing"},
            {"2x3x4", "x", "operator is missing"},
            {"3x^2 x", "x", "operator is missing"},
            {"(x+1)2", "2", "operator is missing"},
            {"(x+1)\n(x+2)", "(", "operator is missing"},
            {"1 1/2x", "1", "operator is missing"},
            {"1½x", "½", "operator is missing"},
            {R"(2\frac{1}{2})", R"(\frac)", "operator is missing"},
            {"x^2/2x", "x^2/2x", "below the fraction bar"},
            {"6/2(1+2)", "6/2(1+2)", "below the fraction bar"},
            {"x^2^3", "x^2^3", "needs brackets"},
            {"5x10^3", "x10^3", "needs brackets"},
            {"e^2+2e+3", "2e+3", "power of ten"},
            {"x:2", ":", "not part of a polynomial"},
            {"3x^2 + 1\n-4x^2 + 1", "-4x^2", "second polynomial"},
            {"x_1", "_", "subscript"},
            {"x^2 = 4", "=", "equation"},
            {"x2 = 2x + 1", "x2 = ", "equation"},
            {"x + 1, x - 1", ",", "one polynomial"},
            {"1 + x + ...", ".", "every term"},
            {"\u200B３ｘ＋🙂", "🙂", "not part of a polynomial"},
            {"三", "三", "not part of a polynomial"},
        };
        for (const auto& [text, marked, says] : rows)
            QTest::newRow(text) << text << marked << says;
    }
    void mistakes() {
        QFETCH(QString, text);
        QFETCH(QString, says);
        const InputError error = errorOf(text);
        POLYSTEP_VERIFY_SAYS(error.message(), says);
        QTEST(text.mid(error.position, error.length), "marked");
    }

    void emptyTextSuggestsZero() { POLYSTEP_VERIFY_SAYS(errorOf(" \n").message(), "Type 0"); }

    void theDescriptionPointsAtThePlace() {
        const QString text = "x^2 +\n３ｘ + yy";
        QVERIFY(describe(errorOf(text), text).endsWith("At line 2, column 6:\n  ３ｘ + yy\n         ^^"));
    }

    void typedKeepsOrderRepeatsAndZeros() {
        QCOMPARE(toText(readPolynomial("(x + 0x^5 - 2(x^3 + x) + 7)").typed), "x + 0x^5 - 2x^3 - 2x + 7");
    }

    void variablesAreReportedAndMustAgree() {
        QCOMPARE(readPolynomial("2t").variable, "t");
        QCOMPARE(readPolynomial("2e3").variable, "");
        QCOMPARE(sharedVariable({"", "t", "t"}), "t");
        QCOMPARE(sharedVariable({""}), "x");
        QVERIFY_THROWS_EXCEPTION(Refusal, sharedVariable({"x", "", "t"}));
    }

    void whateverIsPrintedReadsBack() {
        std::mt19937 random(4);
        const auto upTo = [&](int bound) { return int(random() % bound); };
        const QString letters = "xXeEcPdλя";
        for (int round = 0; round < 1500; ++round) {
            Polynomial terms(1 + upTo(4));
            for (Term& term : terms) {
                term.coef =
                    Coef(upTo(2) ? upTo(5) - 2 : upTo(4000) - 2000) / std::array{1, 1, 3, 8, 1000}[upTo(5)];
                term.exp = upTo(9) ? upTo(5) - 2 : upTo(2'000'000'001) - 1'000'000'000;
            }
            const QString text = toText(terms, {Notation(round % 3), letters[upTo(int(letters.size()))]});
            QCOMPARE(meaningOf(text), toText(normalized(terms)));
            QVERIFY2(readPolynomial(text).typed == terms, qPrintable(text));
        }
    }
};

POLYSTEP_TEST(ExpressionTest)
#include "expression_test.moc"
