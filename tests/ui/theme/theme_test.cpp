#include "tests/support/suite.h"
#include "ui/theme/theme.h"

#include <cmath>

using namespace polystep;

namespace {

/// As WCAG 2 defines it.
double contrastOf(const QColor& one, const QColor& other) {
    const auto luminance = [](const QColor& colour) {
        const auto linear = [](double c) {
            return c <= 0.04045 ? c / 12.92 : std::pow((c + 0.055) / 1.055, 2.4);
        };
        return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) +
               0.0722 * linear(colour.blueF()) + 0.05;
    };
    return std::max(luminance(one), luminance(other)) / std::min(luminance(one), luminance(other));
}

} // namespace

class ThemeTest : public QObject {
    Q_OBJECT

private slots:
    void theMeasureMatchesKnownValues() {
        QCOMPARE(qRound(contrastOf(Qt::black, Qt::white)), 21);
        QVERIFY(contrastOf(QColor(0x777777), Qt::white) < 4.5 &&
                contrastOf(QColor(0x767676), Qt::white) > 4.5);
    }

    void textMeetsAaOnEveryGroundThatItStandsOn() {
        for (const Theme& theme : {Theme::light(), Theme::night()}) {
            std::vector<std::pair<QColor, QColor>> pairs;
            // Each of these also carries the card's colour as text, which has the same contrast.
            for (const QColor& ink :
                 {theme.text, theme.muted, theme.danger, theme.a, theme.b, theme.result, theme.scratch})
                for (const QColor& ground : {theme.card, theme.window, theme.highlight,
                                             theme.tint(theme.danger), mixed(theme.card, theme.text, 0.08)})
                    pairs.emplace_back(ink, ground);
            for (const QColor& colour : {theme.a, theme.b, theme.result, theme.scratch})
                for (const QColor& ink : {theme.text, theme.muted, theme.danger})
                    pairs.emplace_back(ink, theme.tint(colour));
            for (int curve = 0; curve < 8; ++curve)
                pairs.emplace_back(theme.series(curve), theme.card);
            pairs.emplace_back(theme.text, theme.border);
            for (const auto& [ink, ground] : pairs)
                QVERIFY2(contrastOf(ink, ground) >= 4.5, qPrintable(ink.name() + " on " + ground.name()));
        }
    }
};

POLYSTEP_TEST(ThemeTest)
#include "theme_test.moc"
