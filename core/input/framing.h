#pragma once

#include <QStringView>

namespace polystep {

/// Where the polynomial itself stands among quotes, LaTeX delimiters, a name and closing punctuation.
struct Framing {
    qsizetype from = 0;
    qsizetype to = 0;
    qsizetype name = -1;     ///< The index of the y in "y =".
    qsizetype argument = -1; ///< The index of the x in "P(x) =".
};

Framing framingOf(QStringView text);

} // namespace polystep
