#include "core/trace/pointer.h"

namespace polystep {
namespace {

Number calculated(Arithmetic operation, const Number& left, const Number& right) {
    left.heap->look(left.from);
    left.heap->look(right.from);
    return {left.heap, left.heap->calculate(operation, left.id, right.id), left.from, right.from};
}

} // namespace

Number operator+(const Number& left, const Number& right) {
    return calculated(Arithmetic::Add, left, right);
}

Number operator-(const Number& left, const Number& right) {
    return calculated(Arithmetic::Subtract, left, right);
}

Number operator*(const Number& left, const Number& right) {
    return calculated(Arithmetic::Multiply, left, right);
}

Number operator/(const Number& left, const Number& right) {
    return calculated(Arithmetic::Divide, left, right);
}

Number operator-(const Number& number) {
    return calculated(Arithmetic::Negate, number, {number.heap, number.id});
}

Exponent operator+(Exponent left, Exponent right) {
    return {checkedExponent(qint64(left.value) + right.value)};
}

void CoefField::operator=(const Number& number) const {
    store({heap, from}, number, {heap->access(from).exp});
}

void ExpField::operator=(Exponent exponent) const {
    heap->look(exponent.from);
    heap->write(from, heap->access(from).coef, exponent.value);
}

Ref Array::operator[](int index) const {
    if (index < 0 || index >= info().length)
        heap->raise(Fault::Crash);
    return {heap, info().first + info().cellOf(index)};
}

void store(const Ref& target, const Number& coef, Exponent exp) {
    target.heap->write(target.id, coef.id, exp.value);
    recordOrigin(target.id, coef);
}

void recordOrigin(NodeId node, const Number& coef) {
    for (const NodeId source : {coef.from, coef.alsoFrom})
        if (source >= 0 && source != node)
            coef.heap->record(Event::ofCopy(node, source));
}

} // namespace polystep
