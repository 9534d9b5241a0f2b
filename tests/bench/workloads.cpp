#include "tests/bench/workloads.h"

#include <random>

namespace polystep::bench {

QString randomSum(int terms, unsigned seed) {
    std::mt19937 random(seed);
    QStringList parts;
    for (unsigned exp = 0; parts.size() < terms; exp += 1 + random() % 3) {
        const QString sign = random() % 2 == 0 ? "+ " : "- ";
        parts.prepend(sign + QString::number(1 + random() % 9999) + "x^" + QString::number(exp));
    }
    return parts.join(' ');
}

Slide randomSlide(const char* method, int terms) {
    Slide slide;
    slide.method = method;
    slide.a = randomSum(terms, 1);
    slide.b = randomSum(terms, 2);
    return slide;
}

Slide firstExample() {
    const Method& method = methods().front();
    Slide slide;
    slide.method = method.id;
    slide.a = method.examples.front().a;
    slide.b = method.examples.front().b;
    return slide;
}

Job jobOf(const Slide& slide) {
    return jobFromText(methodById(slide.method), slide.a, slide.b, slide.order);
}

} // namespace polystep::bench
