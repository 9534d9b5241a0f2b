#include "ui/watch/pane_plan.h"

#include <algorithm>

namespace polystep {
namespace {

/// What the card round a diagram takes.
constexpr qreal cardMargins = 8;

/// The least height of that card.
constexpr qreal leastDiagram = 178;

qreal scaleIn(const PaneNeeds& needs, QSizeF card) {
    return std::min((card.width() - cardMargins) / needs.diagram.width(),
                    (card.height() - cardMargins - needs.footer) / needs.diagram.height());
}

/// At this, digits have 14.4 pixels; on a projector they need more.
qreal legibleScale(const PaneNeeds& needs) {
    return 0.6 * std::max(1.0, 0.8 * needs.textScale);
}

PanePlan planWith(const PaneNeeds& needs, bool beside) {
    PanePlan plan = {beside, {}, {}, {}, {}};
    const qreal height = needs.room.height();
    qreal width = needs.room.width();
    if (beside) {
        qreal listing = std::clamp(needs.listing, 0.25 * width, 0.365 * width);
        // A listing that must stand here gives way a little, if that makes the digits legible.
        if (const qreal spare = width - paneGap - cardMargins - legibleScale(needs) * needs.diagram.width();
            needs.side == ListingSide::Beside && spare >= 0.26 * width)
            listing = std::min(listing, spare);
        listing = std::min(listing, std::max(0.28 * width, width - paneGap - needs.wordsWidth));
        plan.listing = {width - listing, 0, listing, height};
        width -= listing + paneGap;
    }
    const bool listsBelow = !beside && needs.listing > 0;
    const qreal byWidth = scaleIn(needs, {width, 1e9});
    const auto heightAt = [&](qreal scale) {
        const qreal used =
            byWidth < 0.46 ? std::min(scale, 0.75 * needs.textScale) : std::min(byWidth, scale);
        return std::max(leastDiagram, needs.diagram.height() * used + needs.footer + cardMargins);
    };
    const qreal free = height - needs.words - 2 * paneGap;
    const qreal least = (listsBelow ? 130 : 110) + 28 * needs.textScale;
    qreal lower = std::max(least, std::min(free - heightAt(1.05 * needs.textScale), 0.42 * height));
    if (!listsBelow && (!needs.chart || free - least < heightAt(legibleScale(needs))))
        lower = -paneGap;

    plan.diagram = {0, 0, width, free - lower};
    plan.words = {0, plan.diagram.bottom() + paneGap, width, needs.words};
    const QRectF row(0, height - lower, width, lower);
    const qreal split = !listsBelow ? -paneGap : needs.chart ? (width - paneGap) / 2 : width;
    if (listsBelow)
        plan.listing = {row.topLeft(), QSizeF(split, lower)};
    if (needs.chart && lower > 0)
        plan.chart = row.adjusted(split + paneGap, 0, 0, 0);
    return plan;
}

} // namespace

PanePlan planPanes(const PaneNeeds& needs) {
    // In a low window nothing fits under the diagram. If little room is left beside the listing too, the
    // diagram is alone.
    if (needs.listing > 0 && planWith(needs, false).diagram.height() < leastDiagram) {
        constexpr qreal narrowestForTwo = 640;
        PaneNeeds alone = needs;
        alone.listing = 0;
        const PanePlan beside = planWith(needs, true);
        const bool bothFit = needs.room.width() >= narrowestForTwo &&
                             beside.words.width() >= needs.wordsWidth - 1 &&
                             beside.diagram.height() >= leastDiagram;
        return bothFit || needs.listingIsUsed ? beside : planWith(alone, false);
    }
    if (needs.listing == 0 || needs.side != ListingSide::Automatic)
        return planWith(needs, needs.listing > 0 && needs.side == ListingSide::Beside);
    constexpr qreal narrowest = 950;
    const PanePlan beside = planWith(needs, true), below = planWith(needs, false);
    const qreal scale = scaleIn(needs, beside.diagram.size());
    return needs.room.width() >= narrowest &&
                   scale >= std::min(legibleScale(needs), 0.95 * scaleIn(needs, below.diagram.size()))
               ? beside
               : below;
}

} // namespace polystep
