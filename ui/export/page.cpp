#include "ui/export/page.h"

#include "core/base/text.h"
#include "core/trace/captions.h"
#include "ui/code/listing_painting.h"
#include "ui/compare/compare_view.h"
#include "ui/diagram/footer.h"
#include "ui/diagram/layout.h"
#include "ui/diagram/motion.h"
#include "ui/diagram/overview.h"
#include "ui/diagram/painting.h"
#include "ui/watch/caption_view.h"

#include <QPainter>
#include <QPainterPath>

namespace polystep {
namespace {

constexpr qreal pageMargin = 14;
constexpr qreal pageGap = 7;

void paintComparison(QPainter& painter, const QRectF& room, const Job& job, const Theme& theme) {
    CompareView view;
    view.setPalette(theme.palette());
    view.setTheme(theme);
    view.showWork(job, compareMethods(job));
    view.setAttribute(Qt::WA_DontShowOnScreen);
    view.setFixedSize(room.size().toSize());
    view.show();
    painter.save();
    painter.translate(room.topLeft());
    view.paintOn(painter);
    painter.restore();
}

} // namespace

PagePainter::PagePainter(const ExportSection& section, Theme theme) : m_section(section), m_theme(theme) {
    m_theme.textScale = 1;
    const Trace& trace = section.shownRun.trace();
    m_range = section.chartRange ? *section.chartRange
                                 : homeViewport(curvesOf(section.shownRun, theme, nullptr, nullptr),
                                                evaluatedPoint(trace, trace.lastStep()));
}

void PagePainter::paint(QPainter& painter, int step, qreal progress) {
    const Trace& trace = m_section.shownRun.trace();
    const QRectF page({0, 0}, pageSize);
    const qreal width = page.width() - 2 * pageMargin;
    const QRectF heading(pageMargin + 4, 6, width - 8, 34);
    const QRectF note(heading.left(), heading.bottom(), heading.width(), m_section.note.isEmpty() ? 0 : 40);
    const QRectF code(pageMargin, page.bottom() - pageMargin - 222, (width - pageGap) / 2, 222);
    const QRectF chart = code.translated(code.width() + pageGap, 0);
    const QRectF caption(pageMargin, code.top() - pageGap - 56, width, 56);
    const QRectF diagram(QPointF(pageMargin, note.bottom() + 2),
                         QPointF(caption.right(), caption.top() - pageGap));

    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(page, m_section.compared ? m_theme.window : m_theme.card);
    if (m_section.compared) {
        paintComparison(painter, diagram | chart, *m_section.compared, m_theme);
    } else {
        paintDiagram(painter, diagram, step, progress);
        painter.fillRect(code, m_theme.card);
        paintCode(painter, code, step);
        frame(painter, code, QRectF(code.topLeft(), page.bottomRight()));
        for (const QRectF& card : {chart, caption}) {
            painter.fillRect(card, m_theme.card);
            frame(painter, card, card);
        }
        paintCurves(painter, chart, step);
        const bool faulty = std::ranges::binary_search(trace.faults, step, {}, &FaultAt::step);
        paintCaption(painter, caption.adjusted(17, 2, -12, -2),
                     m_section.caption.isEmpty() ? captionOf(trace, step) : m_section.caption, 19,
                     faulty ? m_theme.danger : m_theme.text);
        painter.setFont(textFont(14));
        painter.setPen(m_theme.muted);
        painter.drawText(heading, Qt::AlignRight | Qt::AlignVCenter,
                         ExportText::tr("Step %1 of %2").arg(step).arg(trace.lastStep()));
    }
    painter.setFont(textFont(19, QFont::DemiBold));
    painter.setPen(m_theme.text);
    painter.drawText(heading, Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(m_section.title.simplified(), Qt::ElideRight,
                                                      int(heading.width()) - 200));
    if (!m_section.note.isEmpty())
        paintCaption(painter, note, m_section.note.simplified().left(700), 15, m_theme.muted);
}

void PagePainter::frame(QPainter& painter, const QRectF& card, const QRectF& around) const {
    QPainterPath outside;
    outside.addRect(around);
    outside.addRoundedRect(card, 8, 8);
    painter.fillPath(outside, m_theme.window);
    painter.setPen(m_theme.border);
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(card, 8, 8);
}

void PagePainter::paintDiagram(QPainter& painter, const QRectF& card, int step, qreal progress) {
    const RunGeometry& geometry = *m_section.shownRun.geometry;
    const Footer words =
        footerOf(State(geometry.trace(), step), MethodText::of(m_section.shownRun.soFarName));
    const QRectF pane = card.adjusted(3, 3, -3, -footerHeight(words, m_theme) - 3);
    m_camera.scale = fittingScale(geometry, pane.size(), 1);
    m_camera = following(m_camera, geometry, step, pane.size());
    const QRectF window = m_camera.window(pane.size());
    Picture picture = layOut(geometry, step, window);
    if (progress < 1 && step > 0)
        picture =
            inMotion(layOut(geometry, step - 1, window), picture, geometry.trace().eventsOf(step), progress);

    painter.save();
    painter.setTransform(m_camera.transform(pane), true);
    paintPicture(painter, picture, m_theme, window);
    painter.restore();
    paintEdges(painter, picture, m_camera, pane, m_theme);
    const QRectF footer(card.left(), pane.bottom(), card.width(), card.bottom() - pane.bottom());
    painter.fillRect(footer, m_theme.card);
    paintFooter(painter, footer, words, m_theme);
    frame(painter, card, QRectF({0, 0}, pageSize).adjusted(-300, -300, 300, 300));
}

void PagePainter::paintCode(QPainter& painter, const QRectF& card, int step) {
    const Trace& trace = m_section.shownRun.trace();
    const QStringList& lines = trace.listing.lines;
    const ListingMetrics metrics(13, lines.size());
    const int rows = int((card.height() - 6) / metrics.lineHeight);
    const int line = trace.steps[step].line;
    if (line <= m_firstLine || line > m_firstLine + rows)
        m_firstLine = std::clamp(line - (step == 0 ? 1 : rows / 2), 0, std::max(0, int(lines.size()) - rows));
    const QRectF text(card.left() + 4, card.center().y() - rows * metrics.lineHeight / 2, card.width() - 8,
                      rows * metrics.lineHeight);
    paintListing(painter, text, {0, m_firstLine * metrics.lineHeight}, trace.listing,
                 {line, std::ranges::binary_search(trace.faults, step, {}, &FaultAt::step)}, metrics,
                 m_theme);
}

void PagePainter::paintCurves(QPainter& painter, const QRectF& card, int step) {
    const ShownRun& shownRun = m_section.shownRun;
    if (std::exchange(m_chartStep, step) != step)
        m_curves = curvesOf(shownRun, m_theme, soFarAt(shownRun, step), joiningTerm(shownRun.trace(), step));
    m_chart.paint(
        painter, card.adjusted(3, 3, -3, -3),
        {m_curves, evaluatedPoint(shownRun.trace(), step), m_range, shownRun.trace().variable, m_theme});
}

} // namespace polystep
