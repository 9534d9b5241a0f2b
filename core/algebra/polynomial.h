#pragma once

#include <QtGlobal>

#include <gmpxx.h>
#include <limits>
#include <optional>
#include <vector>

namespace polystep {

/// An exact rational, always in lowest terms.
using Coef = mpq_class;

/// The value, if it is an integer that an int holds with either sign. It makes no call into GMP.
inline std::optional<int> smallInteger(const Coef& value) {
    const mpz_srcptr above = value.get_num_mpz_t();
    const mpz_srcptr below = value.get_den_mpz_t();
    if (mpz_size(above) > 1 || mpz_size(below) > 1 || mpz_getlimbn(below, 0) != 1 ||
        mpz_getlimbn(above, 0) > mp_limb_t(std::numeric_limits<int>::max()))
        return std::nullopt;
    return mpz_sgn(above) * int(mpz_getlimbn(above, 0));
}

/// One term: coef times x to the power exp.
struct Term {
    Coef coef;
    int exp = 0;

    friend bool operator==(const Term& a, const Term& b) { return a.exp == b.exp && a.coef == b.coef; }
};

/// Terms in list order. Empty is the zero polynomial.
using Polynomial = std::vector<Term>;

/// Which end of a list holds the highest exponent.
enum class Order { Descending, Ascending };

/// Sorted, with like terms combined and zeros dropped.
Polynomial normalized(Polynomial terms, Order order = Order::Descending);

/// Narrows a computed exponent. Throws Refusal past the limit.
int checkedExponent(qint64 exponent);

/// Throws Refusal if the numerator or the denominator has more digits than the limit.
void checkDigits(const Coef& value);

/// Throws Refusal if the power would pass the limit on digits, before computing it, or if it divides by 0.
Coef power(const Coef& base, qint64 exponent);

} // namespace polystep
