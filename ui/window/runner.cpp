#include "ui/window/runner.h"

#include "core/algebra/printing.h"

namespace polystep {
namespace {

QString readingText(const Reading& reading, Second kind, Order order, bool asTyped) {
    constexpr size_t mostTerms = 24;
    const Style style = labelStyle(reading.variable.isEmpty() ? "x" : reading.variable, mostTerms);
    if (kind == Second::X || kind == Second::Exponent)
        return toText(reading.typed.front().coef, style);
    const Polynomial& terms = asTyped || kind == Second::Term ? reading.typed : reading.terms;
    const auto shown = qsizetype(std::min(terms.size(), mostTerms + 1));
    return toText(order == Order::Descending || asTyped ? Polynomial(terms.begin(), terms.begin() + shown)
                                                        : Polynomial(terms.rbegin(), terms.rbegin() + shown),
                  style);
}

} // namespace

Attempt attemptSlide(const Slide& slide, Arrangement arrangement, bool record, Progress& progress) {
    Attempt attempt;
    const Method& method = methodById(slide.method);
    attempt.job.method = &method;
    attempt.job.order = slide.order;
    for (const size_t field : {0, 1}) {
        const Second kind = field == 0 ? Second::Polynomial : method.second;
        Reading& reading = field == 0 ? attempt.job.a : attempt.job.b;
        try {
            reading = readSecond(kind, field == 0 ? slide.a : slide.b, slide.format, &progress);
            attempt.readings[field] = readingText(reading, kind, slide.order, method.readsTyped);
        } catch (const InputError& error) {
            attempt.errors[field] = error;
        }
    }
    try {
        if (attempt.errors[0] || attempt.errors[1])
            return attempt;
        variableOf(attempt.job);
        attempt.readable = true;
        if (record)
            attempt.showing = showingOf(attempt.job, arrangement, &progress);
    } catch (const Refusal& refusal) {
        attempt.refusal = refusal.message();
    }
    return attempt;
}

} // namespace polystep
