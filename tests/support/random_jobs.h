#pragma once

#include "core/algebra/printing.h"
#include "core/run/run.h"

#include <map>
#include <random>

namespace polystep::test {

/// Terms in any order, with repeats and zeros. Small ranges make like terms and cancellations common.
/// Quarters are exact as doubles too, which lets the C listings be held to the same results.
inline Polynomial randomTerms(std::mt19937& random, int lowestExp, int mostTerms = 6) {
    Polynomial terms(random() % (mostTerms + 1));
    for (Term& term : terms) {
        term.coef = Coef(int(random() % 5) - 2) / (random() % 6 == 0 ? 4 : 1);
        term.exp = lowestExp + int(random() % 8);
    }
    return terms;
}

inline Job randomJob(const Method& method, Order order, std::mt19937& random) {
    const int lowest = method.storage == Storage::Dense || method.shape == Shape::Ring ||
                               method.operation == Operation::Divide
                           ? 0
                           : -2;
    const Polynomial a = randomTerms(random, lowest);
    Polynomial b = randomTerms(random, lowest);
    if (method.operation ==
        Operation::Divide) { // Its top coefficient is a power of two, so that doubles stay exact.
        b = normalized(b);
        b.insert(b.begin(), {random() % 2 == 0 ? 2 : -1, b.empty() ? 1 : b.front().exp + 1});
        b.resize(std::min<size_t>(b.size(), 3));
        for (Term& term : b)
            term.exp -= std::max(0, b.back().exp - 1);
    }
    Job job = {&method, {a, normalized(a), {}}, {b, normalized(b), {}}, order};
    if (method.second != SecondOperand::Polynomial) {
        const std::array<Coef, 5> values = {2, -1, Coef(1, 2), -2, 1};
        job.b.typed = {{values[random() % values.size()], lowest + int(random() % 8)}};
    }
    return job;
}

inline QString nameOf(const Job& job) {
    return QString("%1 %2 '%3' '%4'")
        .arg(job.method->id, job.order == Order::Descending ? "desc" : "asc", toText(job.a.typed),
             toText(job.b.typed));
}

/// The correct methods, and then the planted bugs.
inline std::vector<const Method*> everyMethod() {
    std::vector<const Method*> all;
    for (const Method& method : methods())
        all.push_back(&method);
    for (const Bug& bug : bugs())
        all.push_back(&bug.method);
    return all;
}

/// A method's examples and `count` seeded random jobs, each in both orders.
inline std::vector<Job> jobsFor(const Method& method, int count) {
    std::vector<Job> jobs;
    std::mt19937 random(2026);
    for (const Order order : {Order::Descending, Order::Ascending}) {
        for (const Example& example : method.examples)
            jobs.push_back(jobFromText(method, example.a, example.b, order));
        for (int i = 0; i < count; ++i)
            jobs.push_back(randomJob(method, order, random));
    }
    return jobs;
}

} // namespace polystep::test
