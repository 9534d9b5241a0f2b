#include "core/input/number_writer.h"
#include "core/input/polynomial_json.h"
#include "tests/core/input/reading_checks.h"
#include "tests/support/suite.h"

#include <QJsonDocument>

using namespace polystep;
using namespace polystep::test;

class NumberListTest : public QObject {
    Q_OBJECT

    static QStringList offered(const QString& text, Format format = Format::Auto) {
        QStringList readings;
        for (const Alternative& alternative : errorOf(text, format).alternatives)
            readings += toText(alternative.terms);
        return readings;
    }

private slots:
    void lists_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("format");
        QTest::addColumn<QString>("means");
        const std::array<const char*, 3> rows[] = {
            {"4 3 4 -5 2  6 1  -2 0", "count-coef-exp", "3x^4 - 5x^2 + 6x - 2"},
            {"2 1 2.4 0 3.2", "count-exp-coef", "2.4x + 3.2"},
            {"1\n3 4\n-1 -1", "count-coef-exp", "3x^4"},
            {"3 4 −5 2", "coef-exp", "3x^4 - 5x^2"},
            {"3,4\r\n5,0\r\n", "coef-exp", "3x^4 + 5"},
            {"1,5;2\n2,5;0", "coef-exp", "1.5x^2 + 2.5"},
            {"4 1/3 0 2e2", "exp-coef", "(1/3)x^4 + 200"},
            {"3 4 -1.0 -1", "coef-exp", "3x^4 - x^-1"},
            {"-19 7 -4 6", "dense-asc", "6x^3 - 4x^2 + 7x - 19"},
            {"p = [1, 0, -2];", "dense-desc", "x^2 - 2"},
            {"0", "count-coef-exp", "0"},
            {"0", "coef-exp", "0"},
            {"7", "auto", "7"},
            {"0 0", "auto", "0"},
            {"1 2 1", "dense-asc", "x^2 + 2x + 1"},
            {"2 0 2", "auto", "2x^2 + 2"},
            {"1,5", "expression", "1.5"},
            {"[[2,2],[4,1],[3,0]]", "auto", "2x^2 + 4x + 3"},
            {"{(8,3), (2,2), (7,0)}", "auto", "8x^3 + 2x^2 + 7"},
            {R"([["1/3", 1], ["-1", 0]])", "auto", "(1/3)x - 1"},
            {"A = （３，４）（－５，２）", "auto", "3x^4 - 5x^2"},
            {"<3 4> -> <5 2>", "auto", "3x^4 + 5x^2"},
            {"(3,4)", "auto", "3x^4"},
            {"(1,5; 2)", "auto", "1.5x^2"},
            {"(3,4), (1,2)", "exp-coef", "4x^3 + 2x"},
            {"[]", "auto", "0"},
            {"coef,exp\n3,4\n-5,2\n", "auto", "3x^4 - 5x^2"},
            {"coef,exp\n3,4\n", "exp-coef", "3x^4"},
            {"Exponent;Coefficient\n4;1,5\n0;2,125\n", "auto", "1.5x^4 + 2.125"},
            {"exp;coef\n1;1.234,5", "auto", "1234.5x"},
            {"exp,coef\n1,\"1,234.5\"\n0,\"2,000\"", "auto", "1234.5x + 2000"},
            {"多项式 A\n\n序号\t指数\t系数\n1\t4\t3\n\t\t\n2\t0\t-1", "auto", "3x^4 - 1"},
            {"Exponent and coefficient table\ncoef exp\n3   4", "auto", "3x^4"},
            {"Week 3,,\n\"Note\",\"Power (n)\",\"Coeff.\"\n\"a, \"\"b\"\"\nc\",\"2\",\" 7 \"", "auto",
             "7x^2"},
            {"```csv\ncoef;exp\n-1\u00A0250,5;1\n```", "auto", "-1250.5x"},
            {"| c | e |\n|---|:-:|\n| 3 | 4 |", "auto", "3x^4"},
        };
        for (const auto& [text, format, means] : rows)
            QTest::addRow("%s as %s", text, format) << text << format << means;
    }
    void lists() {
        QFETCH(QString, text);
        QFETCH(QString, format);
        QTEST(meaningOf(text, formatFromId(format)), "means");
    }

    void mistakes_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("format");
        QTest::addColumn<QString>("marked");
        QTest::addColumn<QString>("says");
        const std::array<const char*, 4> rows[] = {
            {"3 1 2 4 1", "count-coef-exp", "3", "says 3, and 2 terms follow"},
            {"3 4 5", "coef-exp", "5", "no partner"},
            {"1,2\n7,\n,4", "coef-exp", "7", "no partner"},
            {"3 4.5", "coef-exp", "4.5", "whole numbers"},
            {"3x + 1", "coef-exp", "x", "only numbers"},
            {"1,,3", "dense-asc", ",,", "number is missing"},
            {"1/0 2", "coef-exp", "1/0", "division by zero"},
            {"[[1,2],[3,4,5]]", "auto", ",", "pair of numbers"},
            {"[[1,2],[3,4]", "auto", "[", "still open"},
            {"coef,exp\n1,5,2", "auto", "1,5,2", "more cells"},
            {"coef,exp\n1,2\n7", "auto", "7", "too few cells"},
            {"coef,exp\n1,2\n,3", "auto", "", "number belongs here"},
            {"coef,exp\n5%,2", "auto", "5%", "not a number"},
            {"coef;exp\n1,000;2", "auto", "1,000", "thousands"},
            {"coef;exp\n1,5;2\n1.000;1", "auto", "1.000", "thousands"},
            {"coef A,exp A,coef B,exp B\n1,2,3,4", "auto", "coef B", "Two columns"},
            {"coef,exp\n", "auto", "coef,exp", "no rows"},
            {"a,b\n1,2", "auto", "a,b", "needs a header"},
            {"3,4\ncoef,exp\n1,2", "auto", "coef", "not part of a polynomial"},
        };
        for (const auto& [text, format, marked, says] : rows)
            QTest::newRow(text) << text << format << marked << says;
    }
    void mistakes() {
        QFETCH(QString, text);
        QFETCH(QString, format);
        QFETCH(QString, says);
        const InputError error = errorOf(text, formatFromId(format));
        POLYSTEP_VERIFY_SAYS(error.message(), says);
        QVERIFY(error.position >= 0);
        QTEST(text.mid(error.position, error.length), "marked");
    }

    void bareNumbersAreNeverGuessed() {
        QCOMPARE(offered("3 4 5 2"),
                 QStringList({"3x^4 + 5x^2", "4x^3 + 2x^5", "3 + 4x + 5x^2 + 2x^3", "3x^3 + 4x^2 + 5x + 2"}));
        QVERIFY(describe(errorOf("3 4 5 2"), "3 4 5 2")
                    .contains("--format exp-coef (exponent and coefficient): 2x^5 + 4x^3"));
        QVERIFY(offered("3 4 -1 -1").contains("3x^4"));
        QCOMPARE(offered("3 4 -1 -1", Format::CoefExp), QStringList({"3x^4 - x^-1", "3x^4"}));
        QCOMPARE(offered("1,5 2,5", Format::DenseDesc), QStringList({"x^3 + 5x^2 + 2x + 5", "1.5x + 2.5"}));
        QCOMPARE(offered("1,000"), QStringList({"1", "1000"}));
        QVERIFY(offered("1,5").contains("1.5"));
        QVERIFY(offered("3 -2").contains("3 - 2"));
        QVERIFY(offered("[3, 4]").contains("3x + 4"));
        QVERIFY(offered("1 1/2").size() > 1);
    }

    void listsAreWrittenInEveryFormat() {
        const Polynomial terms = {{Coef(-5, 2), 0}, {3, 2}};
        const QStringList expected = {"-2.5 + 3x^2",  "-2.5 + 3x^2",  "-2.5 0 3 2", "0 -2.5 2 3",
                                      "2 -2.5 0 3 2", "2 0 -2.5 2 3", "-2.5 0 3",   "3 0 -2.5"};
        for (const QString& id : formatIds()) {
            const Format format = formatFromId(id);
            QCOMPARE(toNumberList(terms, format), expected[int(format)]);
            QCOMPARE(meaningOf(toNumberList(terms, format), format), "3x^2 - 2.5");
            QCOMPARE(meaningOf(toNumberList({}, format), format), "0");
        }
        QVERIFY_THROWS_EXCEPTION(Refusal, toNumberList({{1, -1}}, Format::DenseAsc));
        QVERIFY_THROWS_EXCEPTION(Refusal, toNumberList({{1, 200'000}}, Format::DenseDesc));
        QVERIFY_THROWS_EXCEPTION(Refusal, formatFromId("sparse"));
    }

    void jsonHoldsTextAndTerms() {
        QCOMPARE(QJsonDocument(toJson({{2, 1}, {-1, 0}})).toJson(QJsonDocument::Compact),
                 R"({"terms":[["2",1],["-1",0]],"text":"2x - 1"})");
    }
};

POLYSTEP_TEST(NumberListTest)
#include "number_list_test.moc"
