#pragma once

#include "ui/theme/theme.h"

#include <QWidget>

#include <memory>

namespace polystep {

class BareChart;

/// One bar in each category. A value that is missing, negative or NaN has no bar and no label.
struct BarSeries {
    QString name;
    QColor colour;
    std::vector<double> values;
};

/// Horizontal bars on one linear scale, each with its value written beside it. Draws no background.
class BarChart : public QWidget {
public:
    explicit BarChart(QWidget* parent = nullptr);
    ~BarChart() override;

    void setTheme(const Theme& theme);
    /// Categories run from the top down, and so do the series within each.
    void setBars(QStringList categories, std::vector<BarSeries> series);

    /// As the widget paints itself, from the origin.
    void paint(QPainter& painter);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    int heightWith(qreal barHeight) const;
    qreal legendHeight() const;
    void paintLegend(QPainter& painter, qreal left) const;

    Theme m_theme = Theme::light();
    QStringList m_categories;
    std::vector<BarSeries> m_series;
    std::unique_ptr<BareChart> m_chart;
};

} // namespace polystep
