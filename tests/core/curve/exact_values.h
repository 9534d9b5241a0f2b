#pragma once

#include "core/input/reader.h"

namespace polystep::test {

inline Polynomial termsOf(const QString& text) {
    return readPolynomial(text, Format::Expression).terms;
}

/// (x - 1)(x - 2)...(x - count)
inline QString wilkinson(int count) {
    QString text;
    for (int i = 1; i <= count; ++i)
        text += QString("(x-%1)").arg(i);
    return text;
}

/// Term by term in rationals, sharing nothing with the code that draws.
inline Coef exactValue(const Polynomial& terms, const Coef& x) {
    Coef total;
    for (const Term& term : terms) {
        Coef raised;
        mpz_pow_ui(raised.get_num_mpz_t(), x.get_num_mpz_t(), qAbs(term.exp));
        mpz_pow_ui(raised.get_den_mpz_t(), x.get_den_mpz_t(), qAbs(term.exp));
        total += term.exp < 0 ? Coef(term.coef / raised) : Coef(term.coef * raised);
    }
    return total;
}

} // namespace polystep::test
