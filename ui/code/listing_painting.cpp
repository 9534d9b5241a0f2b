#include "ui/code/listing_painting.h"

#include "ui/code/c_highlighter.h"

#include <QPainter>

#include <cmath>

namespace polystep {
namespace {

QString withoutTabs(const QString& line) {
    constexpr int longestShown = 400;
    return line.left(longestShown).replace('\t', "    ");
}

void paintCodeLine(QPainter& painter, QPointF baseline, const QString& line,
                   const QList<QTextLayout::FormatRange>& ranges, const QColor& ink) {
    const QFontMetricsF font(painter.font());
    qsizetype at = 0;
    const auto drawUpTo = [&](qsizetype end, const QColor& colour) {
        const QString part = line.mid(at, end - at);
        painter.setPen(colour);
        painter.drawText(baseline, part);
        baseline.rx() += font.horizontalAdvance(part);
        at = end;
    };
    for (const QTextLayout::FormatRange& range : ranges) {
        drawUpTo(range.start, ink);
        drawUpTo(range.start + range.length, range.format.foreground().color());
    }
    drawUpTo(line.size(), ink);
}

void paintMargin(QPainter& painter, const QRectF& cell, int number, int shown, const ListingMarks& marks,
                 const Theme& theme) {
    const qreal unit = cell.height() / 4;
    const QPointF centre(cell.left() + 2.4 * unit, cell.center().y());
    painter.setPen(Qt::NoPen);
    if (marks.breakpoints.contains(number)) {
        painter.setBrush(theme.danger);
        painter.drawEllipse(centre, 1.45 * unit, 1.45 * unit);
    }
    if (number == marks.current) {
        painter.setBrush(marks.breakpoints.contains(number) ? theme.card : theme.text);
        painter.drawPolygon(QPolygonF{centre + QPointF(-0.7, -0.95) * unit, centre + QPointF(1, 0) * unit,
                                      centre + QPointF(-0.7, 0.95) * unit});
    }
    painter.setPen(theme.muted);
    painter.drawText(cell.adjusted(0, 0, -2.4 * unit, 0), Qt::AlignRight | Qt::AlignVCenter,
                     shown > 0 ? QString::number(shown) : QString());
}

} // namespace

ListingMetrics::ListingMetrics(qreal pixels, qsizetype lines)
    : font(codeFont(pixels)), lineHeight(std::round(pixels * 1.42)),
      margin(lineHeight * 1.75 +
             QFontMetricsF(font).horizontalAdvance(QString::number(std::max<qsizetype>(lines, 10)))) {}

qreal ListingMetrics::widthOf(const QStringList& lines) const {
    qsizetype longest = 0;
    for (const QString& line : lines)
        longest = std::max(longest, withoutTabs(line).size());
    return margin + qreal(longest + 1) * QFontMetricsF(font).horizontalAdvance('m');
}

void paintListing(QPainter& painter, const QRectF& rect, QPointF offset, const Listing& listing,
                  const ListingMarks& marks, const ListingMetrics& metrics, const Theme& theme) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(metrics.font);
    const QFontMetricsF font(metrics.font);
    const QStringList& lines = listing.lines;
    bool inComment = false;
    for (int number = 1; number <= lines.size(); ++number) {
        const QRectF row(rect.left(), rect.top() + (number - 1) * metrics.lineHeight - offset.y(),
                         rect.width(), metrics.lineHeight);
        if (row.top() >= rect.bottom() - 0.5)
            break;
        const bool hidden = row.bottom() <= rect.top() + 0.5;
        if (hidden && !lines[number - 1].contains('*'))
            continue;
        const QString line = withoutTabs(lines[number - 1]);
        const auto ranges = highlightC(line, inComment, theme);
        if (hidden)
            continue;
        const bool alarming = number == marks.guilty || (number == marks.current && marks.faulty);
        const QColor ground = alarming                  ? theme.tint(theme.danger)
                              : number == marks.current ? theme.highlight
                                                        : theme.card;
        painter.fillRect(row, ground);
        paintCodeLine(painter,
                      {row.left() + metrics.margin - offset.x(),
                       row.center().y() + (font.ascent() - font.descent()) / 2},
                      line, ranges, theme.text);
        const QRectF cell(row.topLeft(), QSizeF(metrics.margin - 1, row.height()));
        painter.fillRect(cell, ground);
        paintMargin(painter, cell, number, listing.numberInFile(number), marks, theme);
        if (alarming || number == marks.cursor) {
            painter.setPen(QPen(number == marks.cursor ? theme.a : theme.danger, 1.6));
            painter.setBrush(Qt::NoBrush);
            painter.drawRoundedRect(row.adjusted(1, 1, -1, -1), 3, 3);
        }
    }
    painter.restore();
}

} // namespace polystep
