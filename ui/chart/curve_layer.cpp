#include "ui/chart/curve_layer.h"

#include "ui/chart/bare_chart.h"

namespace polystep {

namespace {

/// A rasterizer's time grows with the square of the swings in one path, so a run with hundreds is cut into
/// pieces, which overlap by a segment.
std::vector<QList<QPointF>> piecesOf(const DrawnCurve& curve, const ChartLayout& layout) {
    std::vector<QList<QPointF>> pieces;
    for (const QList<QPointF>& run : curve.runs) {
        qsizetype from = 0;
        double travel = 0;
        for (qsizetype i = 1; i < run.size(); ++i) {
            travel += std::abs(layout.view.y.shareOf(run[i].y()) - layout.view.y.shareOf(run[i - 1].y()));
            if (travel > 3 && i + 1 < run.size()) {
                pieces.push_back(run.mid(from, i + 1 - from));
                from = i - 1;
                travel = 0;
            }
        }
        pieces.push_back(run.mid(from));
    }
    return pieces;
}

} // namespace

QPen curvePen(const ChartCurve& curve, qreal scale) {
    const qreal weight = std::pow(scale, 0.8);
    const auto pen = [&](qreal width, const QList<qreal>& dashes, Qt::PenCapStyle cap = Qt::FlatCap) {
        QPen made(curve.colour, width * weight, Qt::SolidLine, cap, Qt::RoundJoin);
        made.setDashPattern(dashes);
        return made;
    };
    switch (curve.line) {
    case ChartCurve::Line::Thin:
        return pen(1.4, {});
    case ChartCurve::Line::Dashed:
        return pen(1.9, {3.2, 2.2});
    case ChartCurve::Line::Bold:
        return pen(3.2, {});
    case ChartCurve::Line::Dotted:
        return pen(2.6, {0.1, 2}, Qt::RoundCap);
    case ChartCurve::Line::Solid:
        return pen(2.2, {});
    }
    return {};
}

CurveLayer::CurveLayer() = default;
CurveLayer::~CurveLayer() = default;

#ifdef QT_CHARTS_LIB

void CurveLayer::paint(QPainter& painter, const ChartDrawing& drawing) {
    if (!m_chart)
        m_chart = std::make_unique<BareChart>();
    // Qt Charts gets pixels, as it takes ranges that agree in twelve digits for equal.
    const ChartLayout& layout = drawing.layout;
    m_chart->frame(layout.plot.size(), {{0, 0}, layout.plot.size()});
    size_t used = 0;
    for (const DrawnCurve& curve : drawing.curves) {
        QPen pen = curvePen(curve.style, layout.scale);
        // Qt Charts draws a solid line piece by piece, with seams. One endless dash makes it a single path.
        if (pen.style() == Qt::SolidLine)
            pen.setDashPattern({50'000, 0.01});
        for (const QList<QPointF>& run : piecesOf(curve, layout)) {
            if (used == m_series.size()) {
                m_series.push_back(new QLineSeries);
                m_chart->add(m_series.back());
            }
            QList<QPointF> points;
            points.reserve(run.size());
            for (const QPointF& point : run)
                points.append({layout.view.x.shareOf(point.x()) * layout.plot.width(),
                               layout.view.y.shareOf(point.y()) * layout.plot.height()});
            QLineSeries* series = m_series[used++];
            if (series->points() != points)
                series->replace(points);
            series->setPen(pen);
        }
    }
    for (; used < m_series.size(); ++used)
        if (m_series[used]->count() > 0)
            m_series[used]->clear();
    m_chart->paint(painter, layout.plot);
}

#else

void CurveLayer::paint(QPainter& painter, const ChartDrawing& drawing) {
    painter.save();
    painter.setClipRect(drawing.layout.plot, Qt::IntersectClip);
    for (const DrawnCurve& curve : drawing.curves) {
        painter.setPen(curvePen(curve.style, drawing.layout.scale));
        for (QList<QPointF> run : piecesOf(curve, drawing.layout)) {
            for (QPointF& point : run)
                point = drawing.layout.toPixel(point.x(), point.y());
            painter.drawPolyline(run.constData(), int(run.size()));
        }
    }
    painter.restore();
}

#endif

} // namespace polystep
