#include "core/practice/problems.h"

#include "core/algebra/printing.h"
#include "core/trace/state.h"

#include <random>
#include <set>

namespace polystep {
namespace {

/// The standard fixes the output of mt19937, but not that of its distributions, so none is used.
class Dice {
public:
    explicit Dice(int seed) : m_engine(seed) {}
    int below(int bound) { return int(m_engine() % unsigned(bound)); }
    int coefficient() {
        const int size = 1 + below(5);
        return below(3) == 0 ? -size : size;
    }

private:
    std::mt19937 m_engine;
};

Polynomial drawTerms(Dice& dice, int count, int exponents) {
    Polynomial terms;
    for (int exp = exponents - 1; exp >= 0; --exp)
        if (dice.below(exp + 1) < count - int(terms.size()))
            terms.push_back({dice.coefficient(), exp});
    return terms;
}

Problem drawProblem(const Method& method, int size, Dice& dice) {
    const bool product = qstrcmp(method.operation, "Multiply") == 0;
    const int count = product ? 1 + size : 2 + size * (size + 1) / 2;
    const int exponents = count + (product ? 1 : 2 + size);
    Polynomial a = drawTerms(dice, count, exponents);
    Polynomial b = drawTerms(dice, product ? std::max(3, count - 1) : count + dice.below(2), exponents);
    // Chance alone seldom makes terms cancel.
    const Term victim = a[dice.below(count)];
    if (const auto like = std::ranges::find(b, victim.exp, &Term::exp); like != b.end() && !product)
        like->coef = dice.below(2) == 0 ? victim.coef : Coef(-victim.coef);
    if (method.readsTyped) {
        a.insert(a.end(), b.begin(), b.end());
        for (int i = int(a.size()) - 1; i > 0; --i)
            std::swap(a[i], a[dice.below(i + 1)]);
    }
    const int exp = dice.below(exponents + 1);
    const int x = dice.below(2) == 0 ? 2 : -2;
    const int coef = dice.coefficient();
    const std::array<QString, 5> seconds = {QString(), toText(b), QString::number(x), QString::number(exp),
                                            toText(Polynomial{{coef, exp}})};
    return {toText(a), seconds[size_t(method.second)]};
}

/// How many branches a run meets: the lines that it executes, and the outcomes that its captions tell apart.
int branchesMet(const Trace& trace) {
    std::set<int> lines;
    std::set<std::pair<int, std::string_view>> outcomes;
    for (const Step& step : trace.steps) {
        lines.insert(step.line);
        outcomes.emplace(step.line, step.text);
    }
    return int(lines.size() * 4 + outcomes.size());
}

} // namespace

bool goesWrong(const Trace& trace) {
    return !trace.faults.empty() || (trace.expected && finalResult(trace) != *trace.expected);
}

Problem makeProblem(const Method& method, int number) {
    Dice dice(number);
    // One search, insertion or removal takes a single branch, so there the dice choose which.
    const int tries = method.second == Second::Term || method.second == Second::Exponent ? 1 : 250;
    Problem best;
    int bestMerit = -1;
    for (int i = 0; i < tries; ++i) {
        const Problem problem = drawProblem(method, std::clamp(number / 1000, 1, 3), dice);
        int merit = 0;
        for (const Order order : {Order::Descending, Order::Ascending}) {
            const Trace trace = recordTrace(jobFromText(method, problem.a, problem.b, order));
            merit += branchesMet(trace) + (goesWrong(trace) ? 10'000 : 0);
        }
        if (merit > bestMerit) {
            best = problem;
            bestMerit = merit;
        }
    }
    return best;
}

const Bug& bugOfProblem(int number) {
    return bugs()[Dice(number).below(int(bugs().size()))];
}

} // namespace polystep
