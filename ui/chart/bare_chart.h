#pragma once

#ifdef QT_CHARTS_LIB

#include <QBarSet>
#include <QChart>
#include <QGraphicsScene>
#include <QHorizontalBarSeries>
#include <QLineSeries>
#include <QPainter>
#include <QValueAxis>

namespace polystep {

/// A QChart that is all plot area, for painting inside a larger picture. Labels are left to the caller:
/// those of Qt Charts are HTML, and run out of digits or of room.
class BareChart {
public:
    BareChart() : m_chart(new QChart), m_x(new QValueAxis), m_y(new QValueAxis) {
        m_scene.setItemIndexMethod(QGraphicsScene::NoIndex);
        m_scene.addItem(m_chart);
        m_chart->setBackgroundVisible(false);
        m_chart->legend()->hide();
        m_x->hide();
        m_y->hide();
        m_chart->addAxis(m_x, Qt::AlignBottom);
        m_chart->addAxis(m_y, Qt::AlignLeft);
    }

    /// Takes ownership.
    void add(QAbstractSeries* series) {
        m_chart->addSeries(series);
        series->attachAxis(m_x);
        series->attachAxis(m_y);
    }
    void clear() { m_chart->removeAllSeries(); }

    /// The plot is `size` pixels large, and shows `values`.
    void frame(QSizeF size, const QRectF& values) {
        m_chart->setPlotArea({{0, 0}, size});
        m_x->setRange(values.left(), values.right());
        m_y->setRange(values.top(), values.bottom());
    }

    void paint(QPainter& painter, const QRectF& plot) {
        m_scene.render(&painter, plot, {{0, 0}, plot.size()}, Qt::IgnoreAspectRatio);
    }

private:
    QGraphicsScene m_scene;
    QChart* m_chart;
    QValueAxis* m_x;
    QValueAxis* m_y;
};

} // namespace polystep

#else

#include <QPainter>

namespace polystep {

/// Without Qt Charts, lines and bars are painted directly, and there is nothing to keep.
class BareChart {};

} // namespace polystep

#endif
