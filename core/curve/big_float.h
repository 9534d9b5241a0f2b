#pragma once

#include "core/curve/wide_double.h"

#include <limits>
#include <mpfr.h>

namespace polystep {

/// Owns an MPFR number, which starts at 0 and has the widest exponent range that MPFR offers.
class BigFloat {
public:
    explicit BigFloat(qint64 bits) {
        static thread_local const ThreadState state;
        mpfr_init2(m_number, mpfr_prec_t(bits));
        mpfr_set_zero(m_number, 1);
    }
    ~BigFloat() { mpfr_clear(m_number); }
    BigFloat(const BigFloat&) = delete;
    BigFloat& operator=(const BigFloat&) = delete;

    mpfr_ptr get() { return m_number; }

    WideDouble toWideDouble() const {
        long bits = 0;
        const double value = mpfr_get_d_2exp(&bits, m_number, MPFR_RNDN);
        return std::isinf(value) ? WideDouble::scaled(std::copysign(1.0, value), mpfr_get_emax())
                                 : WideDouble::scaled(value, bits);
    }

private:
    /// MPFR keeps its exponent range and its caches for each thread.
    struct ThreadState {
        ThreadState() {
            mpfr_set_emin(mpfr_get_emin_min());
            mpfr_set_emax(mpfr_get_emax_max());
        }
        ~ThreadState() { mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE); }
    };

    mpfr_t m_number;
};

/// GMP's own conversion cuts the digits off instead.
inline double nearestDouble(const Coef& value) {
    BigFloat rounded(std::numeric_limits<double>::digits);
    mpfr_set_q(rounded.get(), value.get_mpq_t(), MPFR_RNDN);
    return mpfr_get_d(rounded.get(), MPFR_RNDN);
}

} // namespace polystep
