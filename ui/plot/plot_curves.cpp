#include "ui/plot/plot_curves.h"

#include "core/algebra/printing.h"

namespace polystep {

QString plotName(int index) {
    return QChar('A' + index);
}

ChartCurve plotCurve(int index, std::shared_ptr<const Polynomial> terms, const QString& variable,
                     const Theme& theme) {
    const QString formula = toText(*terms, labelStyle(variable));
    return {.name = plotName(index),
            .terms = std::move(terms),
            .colour = theme.series(index),
            .line = ChartCurve::Line::Solid,
            .marked = true,
            .formula = formula};
}

} // namespace polystep
