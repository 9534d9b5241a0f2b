#pragma once

#include "ui/chart/chart_drawing.h"

namespace polystep {

/// A curve's name, set into its line so that colour is not the only way to tell it from the others.
struct NameTag {
    size_t curve = 0;
    QString text;
    QRectF box;
};

QFont nameTagFont(const ChartLayout& layout);

/// Puts each tag where its curve is clearest of the others, of the marks, and of the `taken` boxes.
/// Curves that change from step to step never move the tags of those that stay.
std::vector<NameTag> placeNameTags(const ChartDrawing& drawing, std::vector<QRectF> taken);

} // namespace polystep
