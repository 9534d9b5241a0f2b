#pragma once

#include "core/bugs/bug.h"
#include "core/trace/listing.h"

namespace polystep {

/// A repair, carried out on a listing.
struct RepairedListing {
    QString text;
    /// The lines that it changes, each after its number: as they were, and as they become.
    std::vector<std::pair<int, QString>> before, after;
};

RepairedListing repaired(const Listing& listing, const Repair& repair, Order order);

/// The first repair for which this line may be blamed, or null.
const Repair* repairAt(const Bug& bug, const Listing& listing, int line);
int lineOfEdit(const Listing& listing, const LineEdit& edit);

} // namespace polystep
