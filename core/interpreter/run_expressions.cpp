#include "core/base/limits.h"
#include "core/interpreter/machine.h"

#include "core/base/refusal.h"

#include <QScopedValueRollback>

namespace polystep {
namespace {

qint64 checkedInteger(qint64 number, const CType& type) {
    if (type.name == u"bool")
        return number != 0;
    const qint64 bound = qint64(1) << std::min(53, 8 * type.bytes - (type.isUnsigned ? 0 : 1));
    if (number >= bound || number < (type.isUnsigned ? 0 : -bound))
        throw CFault{"overflow", type.name};
    return number;
}

qint64 integerResult(COperator operation, qint64 a, qint64 b) {
    if ((operation == COperator::Divide || operation == COperator::Modulo) && b == 0)
        throw CFault{"division"};
    const bool shifts = operation == COperator::Left || operation == COperator::Right;
    if ((shifts && (b < 0 || b > 31)) ||
        (operation == COperator::Multiply && std::abs(double(a) * double(b)) > 1e18) ||
        (operation == COperator::Left && std::abs(a) > (qint64(1) << 31)))
        throw CFault{"overflow"};
    switch (operation) {
    case COperator::Add:
        return a + b;
    case COperator::Subtract:
        return a - b;
    case COperator::Multiply:
        return a * b;
    case COperator::Divide:
        return a / b;
    case COperator::Modulo:
        return a % b;
    case COperator::And:
        return a & b;
    case COperator::Or:
        return a | b;
    case COperator::Xor:
        return a ^ b;
    case COperator::Left:
        return a * (qint64(1) << b);
    default:
        return a >> b;
    }
}

/// The variable in `i`, `i++` or `++i`, if the expression is one of those.
const CExpression* indexVariableOf(const CExpression* index) {
    index = index->kind == CExpression::Kind::Update ? index->parts[0] : index;
    return index->kind == CExpression::Kind::Local ? index : nullptr;
}

} // namespace

CValue CMachine::temporary(const CType& type) {
    const CValue at = m_memory.allocate(type, 1, CMemory::Life::Variable);
    m_temporaries.push_back(at.id);
    m_held.push_back(nullNode);
    spend(type.size);
    return at;
}

CValue CMachine::held(const CValue& value) {
    if (const NodeId node = m_memory.nodeOf(value); node >= 0) {
        m_heap.hold(node, +1);
        m_held.push_back(node);
    }
    return value;
}

CValue CMachine::place(const CExpression& expression) {
    using enum CExpression::Kind;
    switch (expression.kind) {
    case Local:
    case Global: {
        // A case of a switch can jump past a declaration.
        const int block = (expression.kind == Local ? m_calls.back().blocks : m_globals)[expression.index];
        if (block < 0 || m_memory.block(block).life != CMemory::Life::Variable)
            throw CFault{"unset-value", expression.text};
        return CValue::ofPointer(block);
    }
    case Member:
        return place(*expression.parts[0]).plus(expression.index);
    case Follow: {
        const CValue pointer = value(*expression.parts[0]);
        m_memory.checkAccess(pointer, expression.type->size, expression.parts[0]->text);
        return pointer;
    }
    case Literal: {
        const CValue at = temporary(*expression.type);
        m_memory.zero(at, *expression.type, expression.type->size);
        for (size_t i = 0; i < expression.parts.size(); ++i)
            store(at.plus(expression.indexes[i]), *expression.parts[i]->type, value(*expression.parts[i]));
        return at;
    }
    default:
        return value(expression);
    }
}

CValue CMachine::load(const CValue& at, const CExpression& expression) {
    if (!expression.type->isScalar())
        return at;
    const CValue loaded = m_memory.read(at);
    if (loaded.kind == CValue::Kind::Unset)
        throw CFault{expression.type->isPointer() ? "unset-read" : "unset-value", expression.text,
                     m_memory.block(at.id).node};
    const CMemory::Block& block = m_memory.block(at.id);
    if (m_hidden == 0 && loaded.kind != CValue::Kind::Pointer && (block.node >= 0 || block.array >= 0)) {
        m_heap.look(loaded.from);
        if (m_testing && std::ranges::count(m_facts.mentions, expression.text, &FieldMention::text) == 0)
            m_facts.mentions.push_back({expression.text, loaded.from, loaded.isExponent});
    }
    return loaded;
}

void CMachine::store(const CValue& at, const CType& type, const CValue& value) {
    if (type.isScalar())
        return m_memory.write(at, value);
    spend(type.size);
    m_memory.checkAccess(value, type.size, {});
    m_memory.copy(at, value, type.size);
}

bool CMachine::isTrue(const CValue& value) const {
    return value.kind == CValue::Kind::Real  ? sgn(m_trace.numbers[value.id]) != 0
           : value.kind == CValue::Kind::Int ? value.number != 0
                                             : value.id >= 0;
}

CValue CMachine::convert(const CValue& value, const CType& type) {
    CValue result = value;
    if (type.isPointer()) {
        m_memory.shape(value, *type.target);
        return held(value);
    }
    if (type.kind == CType::Kind::Real) {
        result.kind = CValue::Kind::Real;
        result.id = value.kind == CValue::Kind::Real ? value.id : m_heap.store(Coef(double(value.number)));
        result.number = 0;
        return result;
    }
    if (value.kind == CValue::Kind::Real) {
        const Coef& real = m_trace.numbers[value.id];
        result.number =
            type.name == u"bool" ? sgn(real) : qint64(std::clamp(mpz_class(real).get_d(), -1e18, 1e18));
    }
    result.kind = CValue::Kind::Int;
    result.id = -1;
    result.number = checkedInteger(result.number, type);
    return result;
}

bool CMachine::compare(COperator operation, const CValue& left, const CValue& right) {
    if (left.kind == CValue::Kind::Int && (left.isExponent || right.isExponent) && m_hidden == 0)
        m_heap.compare(left.isExponent ? left.from : nullNode, int(left.number),
                       right.isExponent ? right.from : nullNode, int(right.number));
    const std::strong_ordering order =
        left.kind == CValue::Kind::Real
            ? cmp(m_trace.numbers[left.id], m_trace.numbers[right.id]) <=> 0
            : std::pair(left.id, left.number) <=> std::pair(right.id, right.number);
    const std::array results = {std::is_lt(order),   std::is_gt(order), std::is_lteq(order),
                                std::is_gteq(order), std::is_eq(order), std::is_neq(order)};
    return results[size_t(operation) - size_t(COperator::Less)];
}

CValue CMachine::binary(const CExpression& expression, const CValue& left, const CValue& right) {
    const COperator operation = expression.operation;
    if (operation >= COperator::Less)
        return CValue::ofInt(compare(operation, left, right));
    if (left.kind == CValue::Kind::String)
        throw CFault{"wild"};
    if (left.kind == CValue::Kind::Pointer) {
        const int size = std::max(1, expression.parts[0]->type->target->size);
        if (right.kind != CValue::Kind::Int)
            return CValue::ofInt((left.number - right.number) / size);
        if (left.id >= 0 && m_memory.block(left.id).node >= 0 && right.number != 0)
            throw CFault{"node-arithmetic", expression.parts[0]->text};
        if (std::abs(right.number) > limits::listingValues || std::abs(left.number) > limits::listingValues)
            throw CFault{"outside"};
        // An integer that indexes an operand's array is drawn as a tag on it.
        const CExpression* index =
            left.id < 0 || m_memory.block(left.id).array < 0 ? nullptr : indexVariableOf(expression.parts[1]);
        if (const VariableId id = index ? m_memory.block(place(*index).id).variable : noVariable;
            id != noVariable && left.number == 0 && m_trace.variables[id].kind == VariableKind::Integer) {
            m_trace.variables[id].kind = VariableKind::Index;
            m_trace.variables[id].array = m_memory.block(left.id).array;
        }
        return left.plus((operation == COperator::Add ? size : -size) * right.number);
    }
    CValue result;
    if (left.kind == CValue::Kind::Real) {
        if (operation == COperator::Divide && !isTrue(right))
            throw CFault{"division-real"};
        result = CValue::ofReal(m_heap.calculate(Arithmetic(operation), left.id, right.id));
    } else {
        result = CValue::ofInt(integerResult(operation, left.number, right.number));
    }
    result.from = left.from;
    result.alsoFrom = right.from;
    return convert(result, *expression.type);
}

CValue CMachine::assign(const CExpression& expression) {
    const CExpression& target = *expression.parts[0];
    // The right side goes first, as it may free or replace what the left side names.
    const CValue given = held(value(*expression.parts[1]));
    const CValue at = place(target);
    if (expression.kind == CExpression::Kind::Assign) {
        store(at, *target.type, given);
        return given;
    }
    const CValue old = load(at, target);
    const CValue now = binary(
        expression, given.kind == CValue::Kind::Real ? convert(old, *expression.parts[1]->type) : old, given);
    store(at, *target.type, now);
    return expression.index == 1 ? old : now;
}

CValue CMachine::value(const CExpression& expression) {
    using enum CExpression::Kind;
    const QScopedValueRollback nesting(m_nesting, m_nesting + 1);
    spend(1);
    const auto part = [&](int index) { return value(*expression.parts[index]); };
    switch (expression.kind) {
    case Local:
    case Global:
    case Member:
    case Follow:
    case Literal:
        return load(place(expression), expression);
    case Integer:
        return CValue::ofInt(expression.index);
    case Real:
        return CValue::ofReal(m_heap.store(expression.real));
    case String:
        m_strings += expression.text;
        return {CValue::Kind::String, false, int(m_strings.size()) - 1};
    case Null:
        return CValue::ofPointer(-1);
    case Address: {
        // `&a[n]` may stand just past the end.
        const CExpression& target = *expression.parts[0];
        return target.kind == Follow ? value(*target.parts[0]) : place(target);
    }
    case Convert:
        return convert(part(0), *expression.type);
    case Negate: {
        CValue result = part(0);
        result.isExponent = false;
        result.number = -result.number;
        if (result.kind == CValue::Kind::Real)
            result.id = m_heap.calculate(Arithmetic::Negate, result.id, result.id);
        return result;
    }
    case Not:
        return CValue::ofInt(!isTrue(part(0)));
    case Binary: {
        const CValue left = part(0);
        return binary(expression, left, part(1));
    }
    case Both:
        return CValue::ofInt(isTrue(part(0)) && isTrue(part(1)));
    case Either:
        return CValue::ofInt(isTrue(part(0)) || isTrue(part(1)));
    case Choice:
        return part(isTrue(part(0)) ? 1 : 2);
    case Sequence:
        part(0);
        return part(1);
    case Assign:
    case Update:
        return assign(expression);
    case Call:
    case Library:
        break;
    }
    std::vector<CValue> arguments;
    arguments.reserve(expression.parts.size());
    for (const CExpression* argument : expression.parts)
        arguments.push_back(held(value(*argument)));
    return expression.kind == Call ? call(*expression.function, arguments)
                                   : callLibrary(expression, arguments);
}

} // namespace polystep
