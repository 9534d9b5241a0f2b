#include "core/curve/evaluator.h"
#include "tests/core/curve/exact_values.h"
#include "tests/support/suite.h"

#include <random>

using namespace polystep;
using namespace polystep::test;

class EvaluatorTest : public QObject {
    Q_OBJECT

    static Coef exactly(WideDouble wide) {
        const Coef mantissa = wide.mantissa();
        return wide.bits() < 0 ? Coef(mantissa >> -wide.bits()) : Coef(mantissa << wide.bits());
    }

private slots:
    // Coefficients on both sides of the size up to which plain doubles are used, and powers that underflow.
    void theErrorBoundHolds() {
        std::mt19937 random(1);
        for (int round = 0; round < 60; ++round) {
            const unsigned mostBits = std::array{1, 230, 1200}[round % 3];
            Polynomial terms;
            for (int exp = -int(random() % 30); terms.size() < 40; exp += 1 + int(random() % 12)) {
                const Coef coef = (random() % 2 == 0 ? 1 : -1) * int(1 + random() % 999);
                const unsigned long bits = random() % mostBits;
                terms.push_back({random() % 2 == 0 ? Coef(coef << bits) : Coef(coef >> bits), exp});
            }
            const Evaluator evaluator(terms);
            for (const double x : {1.0, -0.999, 1.001, 0.5, -3.0, 0x1p-40, -0x1p40}) {
                const Coef truth = exactValue(terms, x);
                const Estimate quick = evaluator.quickly(x);
                QVERIFY(abs(exactly(quick.value) - truth) <= exactly(quick.error));
                QVERIFY(abs(exactly(evaluator.at(x)) - truth) <= abs(truth) * 1e-14);
            }
        }
    }

    // Next to a root the terms cancel, and all that is left of the value is its error.
    void theErrorBoundHoldsNextToRoots() {
        for (const char* text : {"(x - 1.1)^9", "(3x + 1)^5 x^700", "(x^300 - 1.1^300)(x - 1/3)^2 x^-40"}) {
            const Polynomial terms = termsOf(text);
            const Evaluator evaluator(terms);
            for (const double root : {1.1, -1.1, 1 / 3.0, -1 / 3.0})
                for (int away = -10; away <= 10; ++away) {
                    const double x = root + away * 0x1p-50;
                    const Estimate quick = evaluator.quickly(x);
                    QVERIFY2(abs(exactly(quick.value) - exactValue(terms, x)) <= exactly(quick.error), text);
                }
        }
    }
};

POLYSTEP_TEST(EvaluatorTest)
#include "evaluator_test.moc"
