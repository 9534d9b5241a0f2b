#pragma once

#include "core/interpreter/c_program.h"
#include "core/trace/recorder.h"

namespace polystep {

/// A number or a pointer, as a listing holds it.
struct CValue {
    enum class Kind : quint8 { Unset, Int, Real, Pointer, String };

    Kind kind = Kind::Unset;
    bool isExponent = false; ///< It was read from the exponent of `from`.
    int id = -1;             ///< A Real's number; a Pointer's block, or -1 for NULL; a String's text.
    qint64 number = 0;       ///< An Int's value; a Pointer's slot within its block.
    NodeId from = nullNode, alsoFrom = nullNode;

    static CValue ofInt(qint64 number) { return {Kind::Int, false, -1, number}; }
    static CValue ofReal(NumberId id) { return {Kind::Real, false, id}; }
    static CValue ofPointer(int block, qint64 slot = 0) { return {Kind::Pointer, false, block, slot}; }
    CValue plus(qint64 distance) const { return ofPointer(id, number + distance); }
};

/// Ends a run. `kind` is as for faultSentence.
struct CFault {
    const char* kind;
    QString detail = {};
    NodeId node = nullNode;
};

/// The memory of a running listing. What lies in a node, an operand's array or a shown variable is kept the
/// same on the recording heap, and every other pointer to a node is counted there, so that the heap can judge
/// leaks.
class CMemory {
public:
    /// Where a block lives, or why it no longer does.
    enum class Life : quint8 { Variable, Heap, Freed, Ended };

    struct Block {
        const CType* element = nullptr; ///< Null while memory from malloc has no type.
        int first = 0, size = 0;        ///< In slots.
        qint64 bytes = 0;
        Life life = Life::Variable;
        bool zeroed = false;
        NodeId node = nullNode;
        int array = -1;
        VariableId variable = noVariable;
    };

    explicit CMemory(Recorder& run) : m_heap(run.heap()), m_trace(run.trace()) {}

    Block& block(int id) { return m_blocks[id]; }
    /// The node that a pointer leads to, living or freed; nullNode for NULL, and unsetNode for anything else.
    NodeId nodeOf(const CValue& pointer) const;
    /// The same for the same contents.
    quint64 fingerprint() const { return m_fingerprint; }

    /// These throw Refusal past the limit on memory. With `isNode`, the heap gets a node for it.
    CValue allocate(const CType& element, qint64 count, Life life, bool isNode = false);
    CValue allocateBytes(qint64 bytes, bool zeroed);
    /// Gives memory from malloc its type. These and the rest throw CFault, which names `expression`.
    void shape(const CValue& pointer, const CType& element);
    void zero(const CValue& place, const CType& type, int size);
    void free(const CValue& pointer, const QString& expression);
    /// Ends the life of a variable.
    void end(int id);

    /// Throws unless the pointer leads to this many living slots.
    void checkAccess(const CValue& pointer, int size, const QString& expression) const;
    /// These do not check. What is read may be unset.
    CValue read(const CValue& place) const;
    void write(const CValue& place, const CValue& value);
    void copy(const CValue& to, const CValue& from, int size);

private:
    void put(const CValue& place, const CValue& value);
    void mirror(const Block& block, qint64 slot, const CValue& value);
    NumberId numberOf(const CValue& value);
    void addSlots(Block& block, const CType& element, qint64 count, bool isNode);

    Heap& m_heap;
    Trace& m_trace;
    std::vector<Block> m_blocks;
    std::vector<CValue> m_slots;
    quint64 m_fingerprint = 0;
};

} // namespace polystep
