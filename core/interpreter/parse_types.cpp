#include "core/interpreter/parser.h"

#include "core/base/limits.h"
#include "core/interpreter/listing_error.h"

#include <QRegularExpression>

namespace polystep {
namespace {

/// Finds the coefficient, the exponent and the link of a struct that holds a term and nothing else.
void findTermSlots(CType& type) {
    std::vector<int> numbers, links;
    for (int slot = 0; slot < type.size && type.size <= 3; ++slot) {
        const CType& held = type.slotType(slot);
        if (held.isNumber())
            numbers.push_back(slot);
        else if (held.target == &type)
            links.push_back(slot);
    }
    if (numbers.size() != 2 || int(links.size()) != type.size - 2)
        return;
    static const QRegularExpression exponentName("exp|pow|deg|^e$",
                                                 QRegularExpression::CaseInsensitiveOption);
    const auto first = std::ranges::find(type.members, numbers[0], &CType::Member::slot);
    if (type.slotType(numbers[0]).kind == CType::Kind::Int &&
        (type.slotType(numbers[1]).kind == CType::Kind::Real ||
         (first != type.members.end() && first->name.contains(exponentName))))
        std::swap(numbers[0], numbers[1]);
    if (type.slotType(numbers[1]).kind != CType::Kind::Int)
        return;
    type.coef = numbers[0];
    type.exp = numbers[1];
    type.next = links.empty() ? -1 : links[0];
}

bool isNumberWord(const CToken& token) {
    return std::ranges::any_of(
        std::array{"int", "long", "short", "unsigned", "signed", "char", "float", "double"},
        [&](const char* word) { return token.is(word); });
}

} // namespace

const CType& CType::slotType(int slot) const {
    if (kind == Kind::Array)
        return target->slotType(slot % target->size);
    for (const Member& member : members)
        if (slot < member.slot + member.type->size)
            return member.type->slotType(slot - member.slot);
    return *this;
}

CParser::CParser(CProgram& program) : m_program(program) {
    const auto add = [&](CType::Kind kind, const char* name, int bytes, bool isUnsigned = false) {
        return m_typeNames[name] =
                   &program.types.emplace_back(CType{kind, name, bytes, bytes > 0 ? 1 : 0, isUnsigned});
    };
    using enum CType::Kind;
    m_void = add(Void, "void", 0);
    m_int = add(Int, "int", 4);
    m_long = add(Int, "long", 8);
    m_char = add(Int, "char", 1);
    m_real = add(Real, "double", 8);
    add(Real, "float", 4);
    add(Int, "short", 2);
    add(Int, "unsigned", 4, true);
    add(Int, "size_t", 8, true);
    add(Int, "bool", 1, true);
}

const CType* CParser::pointerTo(const CType* target) {
    const CType*& pointer = m_pointers[target];
    if (!pointer)
        pointer = &m_program.types.emplace_back(CType{
            CType::Kind::Pointer, target->name + (target->isPointer() ? "*" : " *"), 8, 1, false, target});
    return pointer;
}

const CType* CParser::arrayOf(const CType* element, qint64 length) {
    if (element->size == 0)
        m_at[-1].refuse(ListingText::tr("The size of %1 is not known here.").arg(element->name));
    if (element->isNode())
        m_at[-1].refuse(
            ListingText::tr("PolyStep cannot run an array of nodes. Make each node with malloc."));
    if (length < 0 || length > limits::listingValues / element->size)
        m_at[-1].refuse(ListingText::tr("An array holds from 1 to 1,000,000 values."));
    return &m_program.types.emplace_back(CType{CType::Kind::Array, element->name + "[]",
                                               int(length * element->bytes), int(length * element->size),
                                               false, element});
}

bool CParser::startsType(const CToken& token) const {
    if (token.kind != CToken::Kind::Word ||
        std::ranges::any_of(m_scopes, [&](const auto& scope) { return scope.contains(token.text); }))
        return false;
    return token.is("struct") || token.is("const") || token.is("typedef") || token.is("register") ||
           isNumberWord(token) || m_typeNames.contains(token.text);
}

const CType* CParser::parseBaseType() {
    while (accept("const") || accept("register")) {
    }
    if (accept("struct"))
        return parseStruct();
    QStringList words;
    while (isNumberWord(*m_at))
        words += (m_at++)->text;
    for (const char* name : {"double", "float", "char", "unsigned", "long", "short", "int"})
        if (words.contains(name))
            return m_typeNames[name];
    if (!words.isEmpty())
        return m_int;
    if (m_at->kind != CToken::Kind::Word || !m_typeNames.contains(m_at->text))
        refuseUnexpected(ListingText::tr("a type, such as int or Node"));
    return m_typeNames[(m_at++)->text];
}

const CType* CParser::parseStruct() {
    const Nested nested(*this);
    const QString tag = m_at->is("{") ? QString() : expectName().text;
    CType* type = m_tags.value(tag);
    if (!type || tag.isEmpty() || (m_at->is("{") && type->size > 0))
        type = m_tags[tag] =
            &m_program.types.emplace_back(CType{CType::Kind::Struct, tag.isEmpty() ? "struct" : tag});
    if (!accept("{"))
        return type;
    std::vector<CType::Member> members;
    int size = 0, bytes = 0, widest = 1;
    while (!accept("}")) {
        const CType* base = parseBaseType();
        do {
            const CToken& at = *m_at;
            const CVariable member = parseDeclarator(base);
            if (member.type->size == 0 || size + member.type->size > limits::listingValues)
                at.refuse(ListingText::tr("The size of %1 is not known here.").arg(member.name));
            members.push_back({member.name, member.type, std::exchange(size, size + member.type->size)});
            const int alignment = member.type->isScalar() ? member.type->bytes : 8;
            widest = std::max(widest, alignment);
            bytes = (bytes + alignment - 1) / alignment * alignment + member.type->bytes;
        } while (accept(","));
        expect(";");
    }
    // A struct of the same tag among its own members would have filled it in already.
    if (type->size > 0)
        m_at[-1].refuse(ListingText::tr("%1 is already declared here.").arg(type->name));
    type->members = members;
    type->size = size;
    type->bytes = (bytes + widest - 1) / widest * widest;
    findTermSlots(*type);
    return type;
}

const CType* CParser::parseStars(const CType* type) {
    for (int stars = 0; m_at->is("*") || m_at->is("const"); ++stars) {
        if (stars > limits::listingNesting)
            m_at->refuse(ListingText::tr("This is nested deeper than the limit of 100 levels."));
        type = (m_at++)->is("*") ? pointerTo(type) : type;
    }
    if (m_at->is("&"))
        m_at->refuse(ListingText::tr("A reference is C++. In C, pass a pointer to the variable."));
    return type;
}

CVariable CParser::parseDeclarator(const CType* base, bool isParameter) {
    CVariable variable;
    variable.type = parseStars(base);
    if (m_at->is("("))
        m_at->refuse(ListingText::tr("PolyStep cannot run pointers to functions."));
    variable.name = expectName().text;
    if (accept("[")) {
        const CToken& at = *m_at;
        const Expression length = m_at->is("]") ? nullptr : converted(parseAssignment(), m_long, at);
        expect("]");
        if (m_at->is("["))
            m_at->refuse(ListingText::tr("PolyStep cannot run an array of arrays."));
        const std::optional<qint64> constant = length ? constantOf(length) : 0;
        variable.length = constant || isParameter ? nullptr : length;
        variable.type = isParameter ? pointerTo(variable.type) : arrayOf(variable.type, constant.value_or(0));
    }
    if (isParameter && variable.type->kind == CType::Kind::Array)
        variable.type = pointerTo(variable.type->target);
    if (isParameter && variable.type->size == 0)
        m_at[-1].refuse(ListingText::tr("The size of %1 is not known here.").arg(variable.name));
    return variable;
}

void CParser::parseTypedef() {
    const CType* base = parseBaseType();
    do {
        const CVariable named = parseDeclarator(base);
        m_typeNames[named.name] = named.type;
        if (named.type == m_tags.value({}))
            m_tags[{}]->name = named.name;
    } while (accept(","));
    expect(";");
}

std::optional<qint64> CParser::constantOf(Expression expression) const {
    if (expression->kind == Kind::Integer)
        return expression->index;
    std::vector<qint64> values;
    for (const Expression part : expression->parts) {
        const std::optional<qint64> value = constantOf(part);
        if (!value || std::abs(*value) > (qint64(1) << 31))
            return std::nullopt;
        values.push_back(*value);
    }
    if (expression->type->kind != CType::Kind::Int)
        return std::nullopt;
    if (expression->kind == Kind::Convert || expression->kind == Kind::Negate)
        return expression->kind == Kind::Negate ? -values[0] : values[0];
    if (expression->kind != Kind::Binary || expression->operation > COperator::Multiply)
        return std::nullopt;
    return std::array{values[0] + values[1], values[0] - values[1],
                      values[0] * values[1]}[size_t(expression->operation)];
}

} // namespace polystep
