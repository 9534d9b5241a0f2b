#pragma once

#include "core/trace/listing.h"
#include "ui/theme/theme.h"

#include <QSet>
#include <QStringList>

class QPainter;

namespace polystep {

/// What is marked in a listing. Lines count from 1, and 0 is none.
struct ListingMarks {
    int current = 0;
    bool faulty = false; ///< The current line raised a fault.
    int cursor = 0;      ///< The line that the keyboard or the pointer is on.
    int guilty = 0;
    QSet<int> breakpoints = {};
};

/// The sizes of a listing's text.
struct ListingMetrics {
    QFont font;
    qreal lineHeight;
    qreal margin; ///< Room for the marks and the line numbers.

    ListingMetrics(qreal pixels, qsizetype lines);
    qreal widthOf(const QStringList& lines) const;
};

/// Paints the lines that fall inside `rect` when the text is scrolled by `offset`.
void paintListing(QPainter& painter, const QRectF& rect, QPointF offset, const Listing& listing,
                  const ListingMarks& marks, const ListingMetrics& metrics, const Theme& theme);

} // namespace polystep
