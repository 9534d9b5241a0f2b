#include "core/interpreter/c_memory.h"

#include "core/base/limits.h"
#include "core/base/refusal.h"
#include "core/base/text.h"

namespace polystep {
namespace {

quint64 fingerprintOf(qint64 place, const CValue& value) {
    return value.kind == CValue::Kind::Unset
               ? 0
               : mixedBits(mixedBits(quint64(place) << 32 | quint32(value.id)) + quint64(value.number));
}

} // namespace

NodeId CMemory::nodeOf(const CValue& pointer) const {
    if (pointer.kind != CValue::Kind::Pointer || pointer.id < 0)
        return pointer.kind == CValue::Kind::Pointer ? nullNode : unsetNode;
    return pointer.number == 0 && m_blocks[pointer.id].node >= 0 ? m_blocks[pointer.id].node : unsetNode;
}

void CMemory::addSlots(Block& block, const CType& element, qint64 count, bool isNode) {
    if (count > (limits::listingValues - qint64(m_slots.size())) / element.size)
        throw Refusal(
            ListingText::tr("The listing uses more than 1,000,000 values of memory, which is the limit."));
    block.element = &element;
    block.first = int(m_slots.size());
    block.size = int(count * element.size);
    m_slots.resize(m_slots.size() + block.size);
    if (isNode)
        block.node = m_heap.allocate(Role::Scratch);
}

CValue CMemory::allocate(const CType& element, qint64 count, Life life, bool isNode) {
    Block& block = m_blocks.emplace_back(Block{.bytes = count * element.bytes, .life = life});
    addSlots(block, element, count, isNode);
    return CValue::ofPointer(int(m_blocks.size()) - 1);
}

CValue CMemory::allocateBytes(qint64 bytes, bool zeroed) {
    m_blocks.push_back({.bytes = std::max<qint64>(bytes, 0), .life = Life::Heap, .zeroed = zeroed});
    m_fingerprint ^= mixedBits(m_blocks.size());
    return CValue::ofPointer(int(m_blocks.size()) - 1);
}

void CMemory::shape(const CValue& pointer, const CType& element) {
    if (pointer.kind != CValue::Kind::Pointer || pointer.id < 0 || element.size == 0)
        return;
    Block& block = m_blocks[pointer.id];
    if (block.element) {
        if (block.element != &element &&
            (!element.isScalar() || block.size == 0 ||
             &block.element->slotType(int(std::abs(pointer.number) % block.element->size)) != &element))
            throw CFault{"retyped"};
        return;
    }
    const qint64 count = block.life == Life::Heap ? block.bytes / element.bytes : 0;
    if (element.isNode() && count > 1)
        throw Refusal(ListingText::tr("PolyStep cannot run an array of nodes. Make each node with malloc."));
    addSlots(block, element, count, element.isNode() && count == 1);
    if (block.zeroed)
        zero(CValue::ofPointer(pointer.id), element, block.size);
}

void CMemory::zero(const CValue& place, const CType& type, int size) {
    const CValue real = CValue::ofReal(m_heap.store(0));
    for (int slot = 0; slot < size; ++slot) {
        const CType& held = type.slotType(type.size == 0 ? slot : slot % type.size);
        write(place.plus(slot), held.isPointer()                 ? CValue::ofPointer(-1)
                                : held.kind == CType::Kind::Real ? real
                                                                 : CValue::ofInt(0));
    }
}

void CMemory::free(const CValue& pointer, const QString& expression) {
    if (pointer.kind == CValue::Kind::Pointer && pointer.id < 0)
        return;
    if (pointer.kind == CValue::Kind::Pointer && m_blocks[pointer.id].life == Life::Freed)
        throw CFault{"double-free", expression, m_blocks[pointer.id].node};
    if (pointer.kind != CValue::Kind::Pointer || m_blocks[pointer.id].life != Life::Heap ||
        pointer.number != 0)
        throw CFault{"bad-free"};
    end(pointer.id);
    m_blocks[pointer.id].life = Life::Freed;
    m_fingerprint ^= mixedBits(size_t(pointer.id) + 1);
}

void CMemory::end(int id) {
    Block& block = m_blocks[id];
    for (int slot = 0; slot < block.size; ++slot)
        put(CValue::ofPointer(id, slot), {});
    if (block.variable != noVariable)
        m_heap.drop(block.variable);
    if (block.node >= 0)
        m_heap.free(block.node);
    if (block.node >= 0 && block.life == Life::Variable)
        m_trace.frees.pop_back();
    // Variables end in the opposite order to that in which they began, so their room is mostly used again.
    if (size_t(block.first) + block.size == m_slots.size())
        m_slots.resize(block.first);
    block.life = Life::Ended;
}

void CMemory::checkAccess(const CValue& pointer, int size, const QString& expression) const {
    if (pointer.kind != CValue::Kind::Pointer)
        throw CFault{"wild"};
    if (pointer.id < 0)
        throw CFault{"null", expression};
    const Block& block = m_blocks[pointer.id];
    if (block.life == Life::Freed || block.life == Life::Ended)
        throw CFault{block.life == Life::Freed ? "freed" : "freed-variable", expression, block.node};
    if (pointer.number < 0 || pointer.number + size > block.size)
        throw CFault{block.life == Life::Heap ? "overrun" : "outside", QString::number(block.bytes)};
}

CValue CMemory::read(const CValue& place) const {
    const Block& block = m_blocks[place.id];
    CValue value = m_slots[block.first + place.number];
    if (block.node >= 0 || block.array >= 0) {
        value.from = block.node >= 0
                         ? block.node
                         : m_trace.arrays[block.array].first + int(place.number / block.element->size);
        value.alsoFrom = nullNode;
        value.isExponent = place.number % block.element->size == block.element->exp;
    }
    return value;
}

void CMemory::put(const CValue& place, const CValue& value) {
    const Block& block = m_blocks[place.id];
    CValue& slot = m_slots[block.first + place.number];
    if (block.node < 0 && block.variable == noVariable) {
        m_heap.hold(nodeOf(value), +1);
        m_heap.hold(nodeOf(slot), -1);
    }
    m_fingerprint ^=
        fingerprintOf(block.first + place.number, slot) ^ fingerprintOf(block.first + place.number, value);
    slot = value;
}

NumberId CMemory::numberOf(const CValue& value) {
    return value.kind == CValue::Kind::Int    ? m_heap.store(Coef(double(value.number)))
           : value.kind == CValue::Kind::Real ? value.id
                                              : unsetNumber;
}

void CMemory::mirror(const Block& block, qint64 slot, const CValue& value) {
    const CType& element = *block.element;
    if (block.node < 0 && block.array < 0) {
        if (block.variable != noVariable && (element.isPointer() || value.kind != CValue::Kind::Unset))
            m_heap.assign(block.variable, element.isPointer() ? nodeOf(value)
                                          : m_trace.variables[block.variable].kind == VariableKind::Number
                                              ? numberOf(value)
                                              : int(value.number));
        return;
    }
    const int index = int(slot / element.size), field = int(slot % element.size);
    const NodeId node = block.node >= 0 ? block.node : m_trace.arrays[block.array].first + index;
    const Fields old = m_heap.access(node);
    if (field == element.next) {
        m_heap.link(node, nodeOf(value));
    } else if (field == element.exp) {
        m_heap.write(node, old.coef,
                     value.kind == CValue::Kind::Unset
                         ? unsetExp
                         : int(std::clamp<qint64>(value.number, unsetExp + 1, topExp)));
    } else {
        m_heap.write(node, numberOf(value), element.isNumber() ? index : old.exp);
        recordOrigin(node, {&m_heap, unsetNumber, value.from, value.alsoFrom});
    }
}

void CMemory::write(const CValue& place, const CValue& value) {
    put(place, value);
    mirror(m_blocks[place.id], place.number, value);
}

void CMemory::copy(const CValue& to, const CValue& from, int size) {
    for (int slot = 0; slot < size; ++slot)
        write(to.plus(slot), read(from.plus(slot)));
}

} // namespace polystep
