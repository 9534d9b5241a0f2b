#pragma once

#include "core/algebra/polynomial.h"
#include "core/base/progress.h"

namespace polystep {

/// Whole coefficients, indexed by exponent. The last is not 0.
using IntegerPolynomial = std::vector<mpz_class>;

/// Has the same roots, 0 aside. `ascending` is normalized, not empty, and spans few exponents.
IntegerPolynomial withoutDenominators(const Polynomial& ascending, const Progress& progress);

/// Has the same roots, each of them once.
IntegerPolynomial squareFree(const IntegerPolynomial& p, const Progress& progress);

/// A positive multiple of p(from + (to - from) t). The two ends have powers of 2 as denominators.
IntegerPolynomial mappedToUnit(IntegerPolynomial p, const Coef& from, const Coef& to,
                               const Progress& progress);

/// By Descartes' rule, at least the number of roots strictly between 0 and 1, and exact if 0 or 1.
int unitRootBound(IntegerPolynomial p, const Progress& progress);

/// `x` has a power of 2 as its denominator.
int exactSign(const IntegerPolynomial& p, const Coef& x);

} // namespace polystep
