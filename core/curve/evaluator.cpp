#include "core/curve/evaluator.h"

#include "core/curve/big_float.h"

#include <array>
#include <bit>
#include <limits>

namespace polystep {
namespace {

Polynomial slopeTerms(const Polynomial& terms, const Patience& patience) {
    Polynomial slope;
    slope.reserve(terms.size());
    for (const Term& term : terms) {
        patience.check();
        if (term.exp != 0)
            slope.push_back({term.coef * term.exp, term.exp - 1});
    }
    return slope;
}

/// Does what `normalized` does, but can be given up half way.
Polynomial ascendingTerms(const Polynomial& terms, const Patience& patience) {
    std::vector<std::pair<int, const Coef*>> sorted;
    sorted.reserve(terms.size());
    for (const Term& term : terms)
        sorted.emplace_back(term.exp, &term.coef);
    std::sort(sorted.begin(), sorted.end());
    Polynomial result;
    result.reserve(terms.size());
    for (const auto& [exp, coef] : sorted) {
        patience.check();
        if (!result.empty() && result.back().exp == exp)
            result.back().coef += *coef;
        else
            result.push_back({*coef, exp});
        if (result.back().coef == 0)
            result.pop_back();
    }
    return result;
}

} // namespace

Evaluator::Evaluator(const Polynomial& terms, const Patience& patience)
    : m_terms(ascendingTerms(terms, patience)) {
    size_t coefBits = 0;
    m_coefs.reserve(m_terms.size());
    for (const Term& term : m_terms) {
        m_coefs.push_back(Wide::of(term.coef));
        m_coefTotal = m_coefTotal + m_coefs.back().abs();
        coefBits = std::max(coefBits, mpz_sizeinbase(term.coef.get_num_mpz_t(), 2) +
                                          mpz_sizeinbase(term.coef.get_den_mpz_t(), 2));
    }
    // Enough for the double next to a root of multiplicity 500. Only an exact zero gets this far.
    m_mostBits = 2048 + 4 * qint64(coefBits) + 64 * std::min<qint64>(qint64(highest()) - lowest(), 512);
}

Evaluator::Sum Evaluator::sum(double x, qint64 bits) const {
    // Starting from the end with the largest power, the powers only shrink.
    const bool upwards = std::abs(x) <= 1;
    const size_t count = m_terms.size();
    std::array<Wide, 32> squares = {upwards ? Wide(x) : 1 / Wide(x)};
    size_t squared = 1;
    int exp = upwards ? lowest() : highest();
    Wide power = Wide(x).power(exp);
    Sum total;
    size_t used = 0;
    for (; used < count; ++used) {
        const size_t i = upwards ? used : count - 1 - used;
        for (auto gap = quint32(qAbs(qint64(m_terms[i].exp) - exp)); gap != 0; gap &= gap - 1) {
            const auto bit = size_t(std::countr_zero(gap));
            for (; squared <= bit; ++squared)
                squares[squared] = squares[squared - 1] * squares[squared - 1];
            power = power * squares[bit];
        }
        exp = m_terms[i].exp;
        if (used % 32 == 31 && power.abs() * m_coefTotal < total.magnitude * Wide::scaled(1, -bits))
            break;
        const Wide term = m_coefs[i] * power;
        total.value = total.value + term;
        total.magnitude = total.magnitude + term.abs();
    }
    total.first = upwards ? 0 : count - used;
    total.last = total.first + used;
    return total;
}

Estimate Evaluator::quickly(double x) const {
    if (m_terms.empty() || (x == 0 && lowest() > 0))
        return {};
    if (x == 0 && hasPole()) {
        const bool flips = std::signbit(x) && lowest() % 2 != 0;
        return {Wide::scaled(m_coefs[0].sign() * (flips ? -1 : 1), qint64(1) << 50), 0};
    }
    constexpr double epsilon = std::numeric_limits<double>::epsilon();
    if (x == 0)
        return {m_coefs[0], m_coefs[0].abs() * (4 * epsilon)};
    const Sum total = sum(x, 60);
    const double reach =
        std::abs(double(m_terms[total.first].exp)) + std::abs(double(m_terms[total.last - 1].exp));
    return {total.value,
            total.magnitude * ((3 * reach + 2 * double(total.last - total.first) + 8) * epsilon)};
}

Estimate Evaluator::precisely(double x, qint64 bits, const Patience& patience) const {
    const Sum part = x == 0 ? Sum{0, m_coefs[0].abs(), 0, 1} : sum(x, bits);
    BigFloat total(bits);
    BigFloat scratch(bits);
    BigFloat base(std::numeric_limits<double>::digits);
    mpfr_set_d(base.get(), x, MPFR_RNDN);
    mpfr_clear_inexflag();
    for (size_t i = part.last; i-- > part.first;) {
        if (i % 16 == 0)
            patience.check();
        mpfr_set_q(scratch.get(), m_terms[i].coef.get_mpq_t(), MPFR_RNDN);
        mpfr_add(total.get(), total.get(), scratch.get(), MPFR_RNDN);
        const long gap = long(m_terms[i].exp) - (i > part.first ? m_terms[i - 1].exp : 0);
        if (gap != 1)
            mpfr_pow_si(scratch.get(), base.get(), gap, MPFR_RNDN);
        mpfr_mul(total.get(), total.get(), gap == 1 ? base.get() : scratch.get(), MPFR_RNDN);
    }
    const size_t used = part.last - part.first;
    const bool exact = used == m_terms.size() && mpfr_inexflag_p() == 0;
    return {total.toWide(), exact ? Wide() : part.magnitude * Wide::scaled(8 * double(used + 1), -bits)};
}

Estimate Evaluator::at(double x, const std::function<bool(const Estimate&)>& enough,
                       const Patience& patience) const {
    patience.check();
    Estimate estimate = quickly(x);
    for (qint64 bits = 128; estimate.error.sign() != 0 && !enough(estimate); bits *= 2) {
        estimate = precisely(x, bits, patience);
        if (bits >= m_mostBits) {
            if (estimate.value.abs() <= estimate.error)
                estimate.value = 0;
            break;
        }
    }
    return estimate;
}

Wide Evaluator::at(double x, const Patience& patience) const {
    return at(
               x, [](const Estimate& e) { return e.error <= e.value.abs() * 1e-15; }, patience)
        .value;
}

int Evaluator::signAt(double x, const Patience& patience) const {
    return at(
               x, [](const Estimate& e) { return e.error < e.value.abs(); }, patience)
        .value.sign();
}

std::pair<double, double> Evaluator::rootBits() const {
    if (m_terms.size() < 2)
        return {0, 0};
    // Fujiwara's bound, on the polynomial and on its reverse.
    double least = std::numeric_limits<double>::infinity();
    double most = -least;
    const double first = m_coefs.front().log2();
    const double last = m_coefs.back().log2();
    for (size_t i = 0; i + 1 < m_terms.size(); ++i) {
        most = std::max(most, (m_coefs[i].log2() - last) / (double(highest()) - m_terms[i].exp));
        least = std::min(least, (first - m_coefs[i + 1].log2()) / (double(m_terms[i + 1].exp) - lowest()));
    }
    return {least - 1.01, most + 1.01};
}

Curve::Curve(const Polynomial& terms, const Patience& patience)
    : value(terms, patience), slope(slopeTerms(value.terms(), patience), patience) {}

} // namespace polystep
