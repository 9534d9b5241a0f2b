#include "core/input/work_budget.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/input/reader.h"

namespace polystep {
namespace {

[[noreturn]] void refuseWork() {
    throw InputError(
        InputText::tr("Working this out would pass the limit on the work of expanding. Use smaller "
                      "powers, products or numbers."));
}

bool areIntegers(const Coef& a, const Coef& b) {
    return a.get_den() == 1 && b.get_den() == 1;
}

/// Fractions cost more than integers, for their greatest common divisors.
double fractionCost(double a, double b) {
    return 200 + 200 * std::min(a, b) + 8 * (a + b) + 3 * a * b;
}

} // namespace

double wordsIn(const Coef& value) {
    return double(mpz_size(value.get_num_mpz_t()) + mpz_size(value.get_den_mpz_t())) * GMP_NUMB_BITS / 64;
}

void WorkBudget::spend(double units) {
    checkCancelled(m_progress);
    m_left -= units;
    if (exhausted())
        refuseWork();
}

void WorkBudget::require(double units) const {
    if (units > m_left)
        refuseWork();
}

void WorkBudget::spendOnKeeping(const Coef& value) {
    spend(80 + 30 * wordsIn(value));
}

void WorkBudget::spendOnSum(const Coef& a, const Coef& b) {
    spend(areIntegers(a, b) ? 60 + 2 * (wordsIn(a) + wordsIn(b)) : fractionCost(wordsIn(a), wordsIn(b)));
}

void WorkBudget::spendOnProduct(const Coef& a, const Coef& b) {
    spend(areIntegers(a, b) ? 120 + wordsIn(a) * wordsIn(b) : fractionCost(wordsIn(a), wordsIn(b)));
}

void checkTermCount(size_t count) {
    if (count > limits::terms)
        throw Refusal(InputText::tr("There are more than 200,000 terms, which is the limit."));
}

void checkTotalDigits(const Polynomial& terms) {
    size_t digits = 0;
    for (const Term& term : terms)
        digits +=
            mpz_sizeinbase(term.coef.get_num_mpz_t(), 10) + mpz_sizeinbase(term.coef.get_den_mpz_t(), 10);
    if (digits > 3 * limits::inputBytes)
        refuseWork();
}

} // namespace polystep
