#pragma once

#include "core/interpreter/c_program.h"
#include "core/interpreter/listing_error.h"
#include "core/interpreter/promises.h"

#include <memory>

namespace polystep {

/// A text that stands in place of a method's listing, read and ready to run.
class EditedListing {
public:
    /// Throws ListingError.
    EditedListing(const Method& method, const QString& text, Order order,
                  const QString& variable = QStringLiteral("x"));

    bool takesFractions() const { return !hasWholeCoefficients(*m_program); }

    /// These throw Refusal past a limit, or Cancelled. The first two leave out all that only a picture needs.
    ListingCall call(const Operands& operands, Progress* progress = nullptr) const;
    std::optional<Flaw> flawOn(const Operands& operands, Progress* progress = nullptr) const;
    Trace record(const Operands& operands, Progress* progress = nullptr) const;

private:
    const Method& m_method;
    Order m_order;
    QString m_variable;
    Listing m_listing;
    std::unique_ptr<const CProgram> m_program;
};

/// The text as a listing, a line for each of its own.
Listing listingOfText(const QString& text);

} // namespace polystep
