#pragma once

#include "ui/chart/chart_drawing.h"

#include <QPen>

class QLineSeries;
class QPainter;

namespace polystep {

class BareChart;

QPen curvePen(const ChartCurve& curve, qreal scale);

/// Paints the lines of a drawing with Qt Charts where there is that. Kept between paints, it redoes only
/// those that changed.
class CurveLayer {
public:
    CurveLayer();
    ~CurveLayer();

    void paint(QPainter& painter, const ChartDrawing& drawing);

private:
    std::unique_ptr<BareChart> m_chart;
    std::vector<QLineSeries*> m_series; ///< One for each run; the spare ones are empty.
};

} // namespace polystep
