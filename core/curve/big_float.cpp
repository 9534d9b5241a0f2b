#include "core/curve/big_float.h"

#include <QByteArray>

namespace polystep {
namespace {

/// Far inside the range of exponents that MPFR has everywhere, which is 2 to the 30th.
constexpr qint64 largestOwnExponent = 1 << 24;

/// MPFR keeps caches for each thread.
struct MpfrCaches {
    ~MpfrCaches() { mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE); }
};

} // namespace

BigFloat::BigFloat(qint64 bits) {
    static thread_local const MpfrCaches caches;
    mpfr_init2(m_number, mpfr_prec_t(bits));
    mpfr_set_zero(m_number, 1);
}

void BigFloat::set(const Coef& value) {
    m_scale = 0;
    if (const std::optional<int> small = smallInteger(value))
        mpfr_set_si(m_number, *small, MPFR_RNDN);
    else if (value.get_den() == 1)
        mpfr_set_z(m_number, value.get_num_mpz_t(), MPFR_RNDN);
    else
        mpfr_set_q(m_number, value.get_mpq_t(), MPFR_RNDN);
}

void BigFloat::set(WideDouble value) {
    mpfr_set_d(m_number, value.mantissa(), MPFR_RNDN);
    m_scale = value.bits();
}

void BigFloat::setPower(double base, qint64 exponent) {
    constexpr int guardBits = 64;
    if (base == 0 || double(qAbs(exponent)) * (std::abs(std::ilogb(base)) + 1) < largestOwnExponent) {
        MPFR_DECL_INIT(exact, std::numeric_limits<double>::digits);
        mpfr_set_d(exact, base, MPFR_RNDN);
        mpfr_pow_si(m_number, exact, long(exponent), MPFR_RNDN);
        m_scale = 0;
        return;
    }
    BigFloat square(mpfr_get_prec(m_number) + guardBits), power(mpfr_get_prec(m_number) + guardBits);
    mpfr_set_d(square.m_number, base, MPFR_RNDN);
    if (exponent < 0)
        mpfr_ui_div(square.m_number, 1, square.m_number, MPFR_RNDN);
    power.set(Coef(1));
    for (qint64 rest = qAbs(exponent); rest > 0; rest /= 2, square.multiply(square))
        if (rest % 2 == 1)
            power.multiply(square);
    mpfr_set(m_number, power.m_number, MPFR_RNDN);
    m_scale = power.m_scale;
}

void BigFloat::add(BigFloat& other) {
    if (m_scale != other.m_scale && !mpfr_zero_p(other.m_number)) {
        // A number that is far below the other's last digit only has to stay that far below.
        const bool otherIsLarger = mpfr_zero_p(m_number) || other.m_scale + mpfr_get_exp(other.m_number) >
                                                                m_scale + mpfr_get_exp(m_number);
        BigFloat& smaller = otherIsLarger ? *this : other;
        const qint64 scale = otherIsLarger ? other.m_scale : m_scale;
        const qint64 shift =
            std::clamp(smaller.m_scale - scale, -8 * largestOwnExponent, 8 * largestOwnExponent);
        mpfr_mul_2si(smaller.m_number, smaller.m_number, long(shift), MPFR_RNDN);
        smaller.m_scale = scale;
    }
    mpfr_add(m_number, m_number, other.m_number, MPFR_RNDN);
}

void BigFloat::multiply(const BigFloat& other) {
    mpfr_mul(m_number, m_number, other.m_number, MPFR_RNDN);
    m_scale += other.m_scale;
    rescale();
}

void BigFloat::rescale() {
    if (mpfr_regular_p(m_number) && qAbs(qint64(mpfr_get_exp(m_number))) > largestOwnExponent) {
        m_scale += mpfr_get_exp(m_number);
        mpfr_set_exp(m_number, 0);
    }
}

WideDouble BigFloat::toWideDouble() const {
    long bits = 0;
    const double value = mpfr_get_d_2exp(&bits, m_number, MPFR_RNDN);
    return value == 0 ? WideDouble() : WideDouble::scaled(value, m_scale + bits);
}

std::pair<qint64, qint64> BigFloat::takeDecimal(int digits) {
    qint64 tens = 0;
    if (qAbs(m_scale) > largestOwnExponent) {
        tens = qint64(double(m_scale) * std::log10(2.0));
        BigFloat shift(mpfr_get_prec(m_number));
        shift.setPower(10, -tens);
        multiply(shift);
    }
    mpfr_mul_2si(m_number, m_number, long(std::exchange(m_scale, 0)), MPFR_RNDN);
    char text[24] = {};
    mpfr_exp_t whole = 0;
    mpfr_get_str(text, &whole, 10, size_t(digits), m_number, MPFR_RNDN);
    return {QByteArray(text).toLongLong(), tens + whole - digits};
}

double nearestDouble(const Coef& value) {
    BigFloat rounded(std::numeric_limits<double>::digits);
    rounded.set(value);
    return mpfr_get_d(rounded.m_number, MPFR_RNDN);
}

} // namespace polystep
