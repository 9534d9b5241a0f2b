#pragma once

#include "core/algebra/polynomial.h"

#include <algorithm>
#include <cmath>

namespace polystep {

/// A double whose exponent never overflows: 2 to the billionth is an ordinary value on a curve.
class WideDouble {
public:
    WideDouble() = default;
    /// `value` must be finite.
    WideDouble(double value) : WideDouble(value, 0) {}

    /// `value` times 2 to the `bits`.
    static WideDouble scaled(double value, qint64 bits) {
        return {std::ldexp(value, int(bits % blockBits)), bits / blockBits};
    }
    static WideDouble of(const Coef& value) {
        long above = 0;
        long below = 0;
        const double ratio =
            mpz_get_d_2exp(&above, value.get_num_mpz_t()) / mpz_get_d_2exp(&below, value.get_den_mpz_t());
        return scaled(ratio, above - below);
    }

    int sign() const { return int(m_value > 0) - int(m_value < 0); }
    WideDouble abs() const { return {std::abs(m_value), m_blocks}; }
    /// Of the absolute value; minus infinity for 0.
    double log2() const { return std::log2(std::abs(m_value)) + double(m_blocks) * blockBits; }
    /// Infinite or 0 beyond the range of doubles.
    double toDouble() const {
        return m_blocks == 0 ? m_value
                             : std::ldexp(m_value, int(std::clamp<qint64>(m_blocks, -8, 8)) * blockBits);
    }
    /// The value is `mantissa()` times 2 to the `bits()`.
    double mantissa() const { return m_value; }
    qint64 bits() const { return m_blocks * blockBits; }

    WideDouble power(qint64 exponent) const {
        WideDouble result = 1;
        WideDouble square = exponent < 0 ? 1 / *this : *this;
        for (qint64 rest = qAbs(exponent); rest > 0; rest /= 2, square = square * square)
            if (rest % 2 == 1)
                result = result * square;
        return result;
    }

    friend WideDouble operator*(WideDouble a, WideDouble b) {
        return {a.m_value * b.m_value, a.m_blocks + b.m_blocks};
    }
    /// `b` must not be 0.
    friend WideDouble operator/(WideDouble a, WideDouble b) {
        return {a.m_value / b.m_value, a.m_blocks - b.m_blocks};
    }
    friend WideDouble operator+(WideDouble a, WideDouble b) {
        if (a.m_blocks == b.m_blocks)
            return {a.m_value + b.m_value, a.m_blocks};
        if (a.m_value == 0 || (b.m_value != 0 && a.m_blocks < b.m_blocks))
            std::swap(a, b);
        const qint64 gap = a.m_blocks - b.m_blocks;
        if (b.m_value == 0 || gap > 2)
            return a;
        return {a.m_value + std::ldexp(b.m_value, -int(gap) * blockBits), a.m_blocks};
    }
    friend WideDouble operator-(WideDouble a, WideDouble b) { return a + WideDouble(-b.m_value, b.m_blocks); }
    friend bool operator<(WideDouble a, WideDouble b) { return (a - b).m_value < 0; }
    friend bool operator<=(WideDouble a, WideDouble b) { return (a - b).m_value <= 0; }

private:
    static constexpr int blockBits = 256;

    WideDouble(double value, qint64 blocks) : m_value(value), m_blocks(blocks) {
        Q_ASSERT(std::isfinite(value));
        for (; std::abs(m_value) > 0x1p256; ++m_blocks)
            m_value *= 0x1p-256;
        for (; std::abs(m_value) < 0x1p-256 && m_value != 0; --m_blocks)
            m_value *= 0x1p256;
    }

    double m_value = 0;
    qint64 m_blocks = 0;
};

} // namespace polystep
