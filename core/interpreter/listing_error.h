#pragma once

#include "core/base/refusal.h"
#include "core/base/text.h"

namespace polystep {

/// Why a listing cannot be run, and where. Lines and columns count from 1.
class ListingError : public Refusal {
public:
    ListingError(int line, int column, const QString& reason)
        : Refusal(ListingText::tr("Line %1, column %2: %3")
                      .arg(QString::number(line), QString::number(column), reason)),
          line(line), column(column) {}

    int line, column;
};

} // namespace polystep
