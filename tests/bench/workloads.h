#pragma once

#include "core/lesson/lesson.h"
#include "core/run/run.h"

namespace polystep::bench {

/// A sum as a user would type it, highest exponent first. The coefficients have up to four digits and either
/// sign, and the exponents fall by 1 to 3, so that about half of two such sums' terms are like terms.
QString randomSum(int terms, unsigned seed);

Slide randomSlide(const char* method, int terms);
Slide firstExample();
Job jobOf(const Slide& slide);

} // namespace polystep::bench
