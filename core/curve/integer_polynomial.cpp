#include "core/curve/integer_polynomial.h"

#include <algorithm>
#include <optional>

namespace polystep {
namespace {

void dropContent(IntegerPolynomial& p, const Progress& progress) {
    mpz_class content;
    for (const mpz_class& coef : p) {
        progress.check();
        content = gcd(content, coef);
    }
    for (mpz_class& coef : p) {
        progress.check();
        coef /= content;
    }
}

/// True proves that there is no common factor. False proves nothing.
bool coprimeModuloPrime(const IntegerPolynomial& p, const IntegerPolynomial& q) {
    constexpr quint64 prime = 2'147'483'629;
    const auto reduced = [](const IntegerPolynomial& whole) {
        std::vector<quint64> residues;
        residues.reserve(whole.size());
        for (const mpz_class& coef : whole)
            residues.push_back(mpz_fdiv_ui(coef.get_mpz_t(), prime));
        return residues;
    };
    std::vector<quint64> a = reduced(p);
    std::vector<quint64> b = reduced(q);
    if (a.back() == 0 || b.back() == 0)
        return false;
    while (!b.empty()) {
        while (a.size() >= b.size()) {
            const quint64 lead = a.back();
            const size_t shift = a.size() - b.size();
            for (size_t i = 0; i < a.size(); ++i)
                a[i] = (a[i] * b.back() + (i < shift ? 0 : (prime - lead) * b[i - shift])) % prime;
            while (!a.empty() && a.back() == 0)
                a.pop_back();
        }
        std::swap(a, b);
    }
    return a.size() == 1;
}

std::optional<IntegerPolynomial> wholeQuotient(IntegerPolynomial p, const IntegerPolynomial& divisor,
                                               const Progress& progress) {
    if (divisor.size() > p.size())
        return std::nullopt;
    IntegerPolynomial quotient(p.size() - divisor.size() + 1);
    for (size_t i = quotient.size(); i-- > 0;) {
        progress.check();
        quotient[i] = p[i + divisor.size() - 1] / divisor.back();
        for (size_t j = 0; j < divisor.size(); ++j)
            p[i + j] -= quotient[i] * divisor[j];
    }
    if (std::any_of(p.begin(), p.end(), [](const mpz_class& rest) { return rest != 0; }))
        return std::nullopt;
    return quotient;
}

mpz_class valueAtPowerOfTwo(const IntegerPolynomial& p, mp_bitcnt_t bits) {
    mpz_class value;
    for (size_t i = p.size(); i-- > 0;)
        value = (value << bits) + p[i];
    return value;
}

IntegerPolynomial balancedDigits(mpz_class value, mp_bitcnt_t bits) {
    IntegerPolynomial digits;
    const mpz_class half = mpz_class(1) << (bits - 1);
    while (value != 0) {
        const mpz_class rest = (value + half) >> bits;
        digits.emplace_back(value - (rest << bits));
        value = rest;
    }
    return digits;
}

void shiftArgument(IntegerPolynomial& p, const mpz_class& by, const Progress& progress) {
    for (size_t i = 0; i + 1 < p.size(); ++i) {
        progress.check();
        for (size_t j = p.size() - 1; j > i; --j)
            mpz_addmul(p[j - 1].get_mpz_t(), p[j].get_mpz_t(), by.get_mpz_t());
    }
}

mp_bitcnt_t denominatorBits(const Coef& dyadic) {
    return mpz_sizeinbase(dyadic.get_den_mpz_t(), 2) - 1;
}

} // namespace

IntegerPolynomial withoutDenominators(const Polynomial& ascending, const Progress& progress) {
    mpz_class common = 1;
    for (const Term& term : ascending) {
        progress.check();
        common = lcm(common, term.coef.get_den());
    }
    IntegerPolynomial p(size_t(ascending.back().exp - ascending.front().exp) + 1);
    for (const Term& term : ascending) {
        progress.check();
        p[term.exp - ascending.front().exp] = common / term.coef.get_den() * term.coef.get_num();
    }
    dropContent(p, progress);
    return p;
}

IntegerPolynomial squareFree(const IntegerPolynomial& p, const Progress& progress) {
    IntegerPolynomial slope;
    size_t coefBits = 0;
    for (size_t i = 0; i < p.size(); ++i) {
        coefBits = std::max(coefBits, mpz_sizeinbase(p[i].get_mpz_t(), 2));
        if (i > 0)
            slope.emplace_back(p[i] * int(i));
    }
    if (slope.empty() || coprimeModuloPrime(p, slope))
        return p;
    // The heuristic gcd of Char, Geddes and Gonnet. With a base this large, a candidate that divides both
    // polynomials is their greatest common divisor.
    for (mp_bitcnt_t bits = coefBits + 16;; bits *= 2) {
        progress.check();
        IntegerPolynomial common =
            balancedDigits(gcd(valueAtPowerOfTwo(p, bits), valueAtPowerOfTwo(slope, bits)), bits);
        dropContent(common, progress);
        if (auto quotient = wholeQuotient(p, common, progress);
            quotient && wholeQuotient(slope, common, progress))
            return *quotient;
    }
}

IntegerPolynomial mappedToUnit(IntegerPolynomial p, const Coef& from, const Coef& to,
                               const Progress& progress) {
    const mp_bitcnt_t bits = std::max(denominatorBits(from), denominatorBits(to));
    const mpz_class start = from.get_num() << (bits - denominatorBits(from));
    const mpz_class width = (to.get_num() << (bits - denominatorBits(to))) - start;
    for (size_t i = 0; i < p.size(); ++i)
        p[i] <<= bits * (p.size() - 1 - i);
    shiftArgument(p, start, progress);
    mpz_class scale = 1;
    for (mpz_class& coef : p) {
        coef *= scale;
        scale *= width;
    }
    return p;
}

int unitRootBound(IntegerPolynomial p, const Progress& progress) {
    std::reverse(p.begin(), p.end());
    shiftArgument(p, 1, progress);
    int changes = 0;
    int last = 0;
    for (const mpz_class& coef : p) {
        changes += int(sgn(coef) * last < 0);
        last = coef == 0 ? last : sgn(coef);
    }
    return changes;
}

int exactSign(const IntegerPolynomial& p, const Coef& x) {
    mpz_class value;
    mpz_class term;
    for (size_t i = p.size(); i-- > 0;) {
        value *= x.get_num();
        term = p[i] << denominatorBits(x) * (p.size() - 1 - i);
        value += term;
    }
    return sgn(value);
}

} // namespace polystep
