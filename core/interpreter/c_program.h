#pragma once

#include "core/algebra/polynomial.h"

#include <QString>

#include <deque>
#include <vector>

namespace polystep {

// A listing as it is run: typed, with every name looked up and every conversion spelt out.

/// Memory is counted in slots: one for each number or pointer.
struct CType {
    enum class Kind : quint8 { Void, Int, Real, Pointer, Array, Struct };

    struct Member {
        QString name;
        const CType* type;
        int slot;
    };

    Kind kind = Kind::Void;
    QString name;
    int bytes = 0; ///< 0 while its size is not known.
    int size = 0;  ///< In slots.
    bool isUnsigned = false;
    const CType* target = nullptr; ///< Of a pointer or an array.
    std::vector<Member> members = {};
    int coef = -1, exp = -1, next = -1; ///< The slots of a struct that holds a term.

    bool isNumber() const { return kind == Kind::Int || kind == Kind::Real; }
    bool isPointer() const { return kind == Kind::Pointer; }
    bool isScalar() const { return isNumber() || isPointer(); }
    bool isNode() const { return next >= 0; }
    bool pointsAtNode() const { return isPointer() && target->isNode(); }
    /// The type of the number or pointer in one of its slots.
    const CType& slotType(int slot) const;
};

/// The functions of C's library that a listing may call.
enum class CLibrary { Malloc, Calloc, Free, Printf, Puts, Putchar, Fabs, Abs, Pow, Exit, Assert };

enum class COperator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulo,
    And,
    Or,
    Xor,
    Left,
    Right,
    Less,
    Greater,
    AtMost,
    AtLeast,
    Equal,
    Unequal
};

struct CFunction;

struct CExpression {
    enum class Kind : quint8 {
        // These five name a place in memory.
        Local,
        Global,
        Member,  ///< `index` is its slot.
        Follow,  ///< `*pointer`, which `->` and `[]` come to as well.
        Literal, ///< A list in braces. `indexes` has the slot of each part.
        Integer,
        Real,
        String,
        Null,
        Address,
        Convert,
        Negate,
        Not,
        Binary,
        Both,
        Either,
        Choice,
        Sequence,
        Assign,
        Update, ///< `a += b`, or `++a`. With `index` 1 it gives the old value, as `a++` does.
        Call,
        Library, ///< `index` is a CLibrary.
    };

    Kind kind = Kind::Integer;
    const CType* type = nullptr;
    std::vector<const CExpression*> parts = {};
    qint64 index = 0; ///< Also the value of an Integer.
    COperator operation = COperator::Add;
    std::vector<int> indexes = {};
    Coef real = {};
    const CFunction* function = nullptr;
    QString text = {}; ///< As it is written, for captions; of a String, its characters.
    int height = 1;

    bool isPlace() const { return kind <= Kind::Literal; }
};

struct CVariable {
    QString name;
    const CType* type = nullptr;
    int index = 0;                        ///< Among those of its function, or the globals.
    const CExpression* initial = nullptr; ///< These two may be null.
    const CExpression* length = nullptr;  ///< Of an array whose length is worked out as it runs.
};

struct CStatement {
    enum class Kind : quint8 {
        Block,
        Declare,
        Evaluate,
        If,
        Loop,
        DoLoop,
        Switch,
        Case,
        Break,
        Continue,
        Return
    };

    Kind kind = Kind::Block;
    int line = 0;
    /// What is evaluated, tested or returned; a case's value. Null where C lets it be left out.
    const CExpression* value = nullptr;
    const CExpression* after = nullptr; ///< The third part of a `for`,
    const CStatement* first = nullptr;  ///< and its first.
    std::vector<const CStatement*> body = {};
    std::vector<CVariable> variables = {};
};

struct CFunction {
    QString name;
    const CType* result = nullptr;
    std::vector<CVariable> parameters;
    const CStatement* body = nullptr;
    int line = 0, lastLine = 0;
    int variables = 0;
    /// A helper that is supplied, or is as it was shipped, runs within the step that calls it.
    bool hidden = false;
};

/// It owns all of its parts, and so cannot be copied.
struct CProgram {
    std::deque<CType> types;
    std::deque<CExpression> expressions;
    std::deque<CStatement> statements;
    std::deque<CFunction> functions;
    std::vector<CVariable> globals;
    const CFunction* entry = nullptr;

    CProgram() = default;
    Q_DISABLE_COPY_MOVE(CProgram)
};

} // namespace polystep
