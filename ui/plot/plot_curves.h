#pragma once

#include "ui/chart/chart_curve.h"
#include "ui/theme/theme.h"

namespace polystep {

/// One plot shows at most this many polynomials.
constexpr int mostPlotted = 8;

/// "A" to "H".
QString plotName(int index);

/// How the index-th polynomial of a plot is drawn, in the window and on the command line alike.
ChartCurve plotCurve(int index, std::shared_ptr<const Polynomial> terms, const QString& variable,
                     const Theme& theme);

} // namespace polystep
