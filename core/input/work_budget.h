#pragma once

#include "core/algebra/polynomial.h"
#include "core/base/progress.h"
#include "core/base/refusal.h"

namespace polystep {

/// The work that reading one text may still do. It is counted, not timed, so that every machine refuses
/// the same texts; a unit is roughly a nanosecond.
class WorkBudget {
public:
    explicit WorkBudget(const Progress* progress) : m_progress(progress) {}

    /// These throw an InputError once the budget is used up, or Cancelled.
    void spend(double units);
    void spendOnKeeping(const Coef& value);
    void spendOnSum(const Coef& a, const Coef& b);
    void spendOnProduct(const Coef& a, const Coef& b);
    /// Refuses at once work that is known to cost at least this much.
    void require(double units) const;

    bool exhausted() const { return m_left < 0; }

private:
    const Progress* m_progress;
    double m_left = 1e9;
};

/// The 64-bit words in the numerator and the denominator.
double wordsIn(const Coef& value);

/// Throws Refusal past the limit on terms.
void checkTermCount(size_t count);

/// Throws an InputError if the coefficients together are far longer than any that could be typed out.
void checkTotalDigits(const Polynomial& terms);

} // namespace polystep
