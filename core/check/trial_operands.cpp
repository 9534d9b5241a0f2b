#include "core/check/trial_operands.h"

#include "core/algebra/printing.h"

#include <random>

namespace polystep {
namespace {

/// Every polynomial with these coefficients, at exponents below `exponents`.
std::vector<Polynomial> allPolynomials(int exponents, const std::vector<int>& coefs) {
    std::vector<Polynomial> all(1);
    for (int exp = 0; exp < exponents; ++exp)
        for (size_t i = 0, known = all.size(); i < known; ++i)
            for (const int coef : coefs) {
                Polynomial longer = all[i];
                longer.push_back({coef, exp});
                all.push_back(longer);
            }
    return all;
}

/// The second operands that are no polynomial.
std::vector<Term> allSecondTerms(SecondOperand kind) {
    std::vector<Term> all;
    for (int exp = 0; exp <= (kind == SecondOperand::Exponent || kind == SecondOperand::Term ? 4 : 0); ++exp)
        for (const int coef : {1, -1, 2, 0})
            if (coef == 1 || kind == SecondOperand::X || kind == SecondOperand::Term)
                all.push_back({coef, exp});
    return all;
}

std::vector<Operands> smallOperands(const Method& method) {
    std::vector<Operands> all;
    if (method.readsTyped) {
        all.resize(1);
        for (size_t i = 0; all[i].typed.size() < 3; ++i)
            for (const Term& term : Polynomial{{1, 0}, {1, 1}, {-1, 1}, {2, 2}, {-2, 2}, {0, 1}}) {
                Operands longer = all[i];
                longer.typed.push_back(term);
                all.push_back(longer);
            }
    } else if (method.second == SecondOperand::Polynomial) {
        for (const Polynomial& a : allPolynomials(3, {1, -1}))
            for (const Polynomial& b : allPolynomials(3, {1, -1}))
                all.push_back({a, b, {}, {}});
        for (const Polynomial& a : allPolynomials(2, {2}))
            for (const Polynomial& b : allPolynomials(2, {1, 3}))
                all.push_back({a, b, {}, {}});
    } else {
        for (const Polynomial& a : allPolynomials(method.second == SecondOperand::None ? 4 : 3, {1, -1, 2}))
            for (const Term& term : allSecondTerms(method.second))
                all.push_back({a, {}, {}, term});
    }
    return all;
}

std::vector<Operands> largerOperands(const Method& method, bool withFractions) {
    constexpr int count = 60;
    std::mt19937 random(16);
    const auto below = [&](int bound) { return int(random() % unsigned(bound)); };
    const auto drawTerm = [&](int exponents) {
        const int coef = below(2) == 0 ? 1 + below(4) : -1 - below(4);
        const int parts = below(8) == 0 && withFractions ? 2 : 1;
        return Term{Coef(coef) / parts, below(exponents)};
    };
    std::vector<Operands> all(count);
    for (Operands& operands : all) {
        const int exponents = 5 + below(8);
        for (Polynomial* terms : {method.readsTyped ? &operands.typed : &operands.a, &operands.b})
            for (int i = 1 + below(7);
                 i > 0 && (terms != &operands.b || method.second == SecondOperand::Polynomial); --i)
                terms->push_back(drawTerm(exponents));
        operands.term = drawTerm(exponents);
    }
    return all;
}

} // namespace

std::vector<Operands> trialOperands(const Method& method, Order order, bool withFractions) {
    std::vector<Operands> all = smallOperands(method);
    std::ranges::move(largerOperands(method, withFractions), std::back_inserter(all));
    std::vector<std::pair<std::pair<size_t, double>, size_t>> sizes;
    for (Operands& operands : all) {
        operands.a = normalized(method.readsTyped ? operands.typed : operands.a, order);
        operands.b = normalized(operands.b, order);
        std::pair<size_t, double> size = {0, std::abs(operands.term.coef.get_d()) + operands.term.exp};
        for (const Polynomial* terms : {method.readsTyped ? &operands.typed : &operands.a, &operands.b})
            for (const Term& term : *terms)
                size = {size.first + 1, size.second + std::abs(term.coef.get_d()) + term.exp +
                                            (sgn(term.coef) < 0 ? 0.01 : 0)};
        // With whole coefficients, only a divisor that starts with 1 or -1 is sure to give a whole quotient.
        if (method.operation != Operation::Divide ||
            (!operands.b.empty() && (withFractions || abs(normalized(operands.b).front().coef) == 1)))
            sizes.emplace_back(size, size_t(&operands - all.data()));
    }
    std::ranges::sort(sizes);
    std::vector<Operands> sorted;
    sorted.reserve(sizes.size());
    for (const auto& [size, index] : sizes)
        sorted.push_back(std::move(all[index]));
    return sorted;
}

QString secondText(const Method& method, const Operands& operands) {
    const Term& term = operands.term;
    return std::array{QString(), toText(operands.b), toText(term.coef), QString::number(term.exp),
                      toText(Polynomial{term})}[size_t(method.second)];
}

} // namespace polystep
