#pragma once

#include "core/curve/wide_double.h"

#include <mpfr.h>

namespace polystep {

/// An MPFR number with an exponent of 64 bits. MPFR's own is a `long`, which has only 32 on Windows and in a
/// browser, so what exceeds a small range is kept apart. It starts at 0, and results are rounded to nearest.
class BigFloat {
public:
    explicit BigFloat(qint64 bits);
    ~BigFloat() { mpfr_clear(m_number); }
    Q_DISABLE_COPY_MOVE(BigFloat)

    void set(const Coef& value);
    void set(WideDouble value);
    void setPower(double base, qint64 exponent);
    /// This may spoil `other`.
    void add(BigFloat& other);
    void multiply(const BigFloat& other);

    WideDouble toWideDouble() const;
    /// The value must not be 0, and is then spoilt. It is about the first number times ten to the second.
    std::pair<qint64, qint64> takeDecimal(int digits);

private:
    friend double nearestDouble(const Coef& value);

    void rescale();

    mpfr_t m_number;
    qint64 m_scale = 0; ///< The value is `m_number` times 2 to this.
};

/// GMP's own conversion cuts the digits off instead.
double nearestDouble(const Coef& value);

} // namespace polystep
