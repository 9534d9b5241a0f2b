#include "core/algebra/polynomial.h"

#include "core/base/limits.h"
#include "core/base/refusal.h"
#include "core/base/text.h"

#include <algorithm>

namespace polystep {
namespace {

[[noreturn]] void refuseDigits() {
    throw Refusal(InputText::tr("A number would have more than 10,000 digits, which is the limit."));
}

bool hasTooManyDigits(const mpz_class& value) {
    constexpr size_t surelyShortBits = limits::digits * 3;
    if (mpz_size(value.get_mpz_t()) * GMP_NUMB_BITS < surelyShortBits)
        return false;
    static const mpz_class firstTooLong = [] {
        mpz_class bound;
        mpz_ui_pow_ui(bound.get_mpz_t(), 10, limits::digits);
        return bound;
    }();
    return mpz_cmpabs(value.get_mpz_t(), firstTooLong.get_mpz_t()) >= 0;
}

} // namespace

Polynomial normalized(Polynomial terms, Order order) {
    const auto comesFirst = [order](const Term& a, const Term& b) {
        return order == Order::Descending ? a.exp > b.exp : a.exp < b.exp;
    };
    if (!std::ranges::is_sorted(terms, comesFirst))
        std::ranges::sort(terms, comesFirst);
    size_t kept = 0;
    for (size_t first = 0, next = 0; first < terms.size(); first = next) {
        for (next = first + 1; next < terms.size() && terms[next].exp == terms[first].exp; ++next) {
            terms[first].coef += terms[next].coef;
            checkDigits(terms[first].coef);
        }
        if (sgn(terms[first].coef) != 0) {
            terms[kept].coef.swap(terms[first].coef);
            terms[kept++].exp = terms[first].exp;
        }
    }
    terms.resize(kept);
    return terms;
}

int checkedExponent(qint64 exponent) {
    if (exponent > limits::exponent || exponent < -limits::exponent)
        throw Refusal(
            InputText::tr("The exponent %1 is past the limit of 1,000,000,000 either way.").arg(exponent));
    return int(exponent);
}

void checkDigits(const Coef& value) {
    if (hasTooManyDigits(value.get_num()) || hasTooManyDigits(value.get_den()))
        refuseDigits();
}

Coef power(const Coef& base, qint64 exponent) {
    if (exponent < 0 && sgn(base) == 0)
        throw Refusal(InputText::tr("A negative power of 0 is a division by zero."));
    const qint64 times = std::abs(exponent);
    const size_t bits =
        std::max(mpz_sizeinbase(base.get_num_mpz_t(), 2), mpz_sizeinbase(base.get_den_mpz_t(), 2));
    if (bits == 1) // 0, 1 or -1
        return times == 0 ? Coef(1) : times % 2 == 1 ? base : Coef(base * base);
    if (double(bits - 1) * double(times) > 4.0 * limits::digits)
        refuseDigits();
    Coef result;
    mpz_pow_ui(result.get_num_mpz_t(), base.get_num_mpz_t(), times);
    mpz_pow_ui(result.get_den_mpz_t(), base.get_den_mpz_t(), times);
    checkDigits(result);
    return exponent < 0 ? Coef(1 / result) : result;
}

} // namespace polystep
