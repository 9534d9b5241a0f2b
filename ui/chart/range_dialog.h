#pragma once

#include "core/curve/range.h"

#include <functional>
#include <optional>

class QWidget;

namespace polystep {

/// Ranges as the user typed them. With no y range, the chart is to choose one.
struct TypedRanges {
    Range x;
    std::optional<Range> y;
};

/// Lets the user type the four ends of the view.
void askForRanges(QWidget* parent, const Viewport& now, const QString& variable,
                  const std::function<void(const TypedRanges&)>& then);

} // namespace polystep
