#include "core/interpreter/parser.h"

#include "core/base/limits.h"
#include "core/interpreter/listing_error.h"

namespace polystep {

CStatement* CParser::parseBlock() {
    CStatement& block = m_program.statements.emplace_back(CStatement{.line = m_at->line});
    expect("{");
    m_scopes.emplace_back();
    while (!accept("}"))
        block.body.push_back(parseStatement());
    m_scopes.pop_back();
    return &block;
}

CParser::Expression CParser::parseTest() {
    expect("(");
    const CToken& at = *m_at;
    const Expression test = tested(parseExpression(), at);
    expect(")");
    return test;
}

const CStatement* CParser::parseStatement() {
    using Statement = CStatement::Kind;
    const Nested nested(*this);
    if (m_at->is("{"))
        return parseBlock();
    const CToken& first = *m_at;
    CStatement& statement = m_program.statements.emplace_back(CStatement{.line = first.line});
    if (accept("if")) {
        statement.kind = Statement::If;
        statement.value = parseTest();
        statement.body = {parseStatement()};
        if (accept("else"))
            statement.body.push_back(parseStatement());
    } else if (first.is("while") || first.is("for") || first.is("do")) {
        parseLoop(statement);
    } else if (accept("switch")) {
        parseSwitch(statement);
    } else if (accept("break") || accept("continue")) {
        statement.kind = first.is("break") ? Statement::Break : Statement::Continue;
        if (m_loops == 0 && (first.is("continue") || m_switches == 0))
            first.refuse(ListingText::tr("%1 must stand inside a loop.").arg(first.text));
        expect(";");
    } else if (accept("return")) {
        parseReturn(statement);
    } else if (first.is("else")) {
        first.refuse(
            ListingText::tr("This else has no if just before it. Check the braces, and look for an extra ;"));
    } else if (first.is("case") || first.is("default")) {
        first.refuse(ListingText::tr("%1 must stand directly inside a switch.").arg(first.text));
    } else if (accept("typedef")) {
        parseTypedef();
    } else if (!accept(";")) {
        return parseSimple();
    }
    return &statement;
}

void CParser::parseLoop(CStatement& loop) {
    const CToken& word = *m_at++;
    loop.kind = word.is("do") ? CStatement::Kind::DoLoop : CStatement::Kind::Loop;
    m_scopes.emplace_back();
    if (word.is("while"))
        loop.value = parseTest();
    if (word.is("for")) {
        expect("(");
        loop.first = accept(";") ? nullptr : parseSimple();
        const CToken& at = *m_at;
        loop.value = m_at->is(";") ? nullptr : tested(parseExpression(), at);
        expect(";");
        loop.after = m_at->is(")") ? nullptr : parseExpression();
        expect(")");
    }
    ++m_loops;
    loop.body = {parseStatement()};
    --m_loops;
    if (word.is("do")) {
        loop.line = m_at->line;
        expect("while");
        loop.value = parseTest();
        expect(";");
    }
    m_scopes.pop_back();
}

void CParser::parseSwitch(CStatement& statement) {
    statement.kind = CStatement::Kind::Switch;
    const CToken& at = *m_at;
    statement.value = parseTest();
    if (statement.value->type->kind != CType::Kind::Int)
        at.refuse(ListingText::tr("This needs a whole number, not %1.").arg(statement.value->type->name));
    expect("{");
    m_scopes.emplace_back();
    ++m_switches;
    while (!accept("}")) {
        const CToken& label = *m_at;
        if (!accept("case") && !accept("default")) {
            statement.body.push_back(parseStatement());
            continue;
        }
        CStatement& chosen =
            m_program.statements.emplace_back(CStatement{CStatement::Kind::Case, label.line});
        if (label.is("case")) {
            const std::optional<qint64> value = constantOf(parseChoice());
            if (!value)
                label.refuse(ListingText::tr("A case needs a fixed whole number."));
            chosen.value = integer(*value);
        }
        expect(":");
        statement.body.push_back(&chosen);
    }
    --m_switches;
    m_scopes.pop_back();
}

void CParser::parseReturn(CStatement& statement) {
    statement.kind = CStatement::Kind::Return;
    const CToken& at = *m_at;
    const CType* result = m_function->result;
    if (at.is(";") != (result == m_void))
        at.refuse(result == m_void
                      ? ListingText::tr("%1 is void, so it cannot return a value.").arg(m_function->name)
                      : ListingText::tr("%1 must return a value of the type %2.")
                            .arg(m_function->name, result->name));
    statement.value = at.is(";") ? nullptr : converted(parseExpression(), result, at);
    expect(";");
}

const CStatement* CParser::parseSimple() {
    CStatement& statement =
        m_program.statements.emplace_back(CStatement{CStatement::Kind::Evaluate, m_at->line});
    if (startsType(*m_at)) {
        statement.kind = CStatement::Kind::Declare;
        statement.variables = parseVariables(false);
    } else {
        statement.value = parseExpression();
        expect(";");
    }
    return &statement;
}

std::vector<CVariable> CParser::parseVariables(bool global) {
    const CType* base = parseBaseType();
    std::vector<CVariable> variables;
    for (bool more = !m_at->is(";"); more; more = accept(",")) {
        const CToken& at = *m_at;
        CVariable variable = parseDeclarator(base);
        if (global ? std::ranges::count(m_program.globals, variable.name, &CVariable::name) > 0
                   : m_scopes.back().contains(variable.name) ||
                         (m_scopes.size() == 2 && m_scopes[0].contains(variable.name)))
            at.refuse(ListingText::tr("%1 is already declared here.").arg(variable.name));
        variable.index = global ? int(m_program.globals.size()) : m_function->variables++;
        // Its own first value may name it, as in `Node *node = malloc(sizeof *node)`.
        if (!global)
            m_scopes.back()[variable.name] = variable;
        if (!variable.length && accept("=")) {
            const CToken& value = *m_at;
            variable.initial = value.is("{") ? parseBraces(variable.type)
                                             : converted(parseAssignment(), variable.type, value);
        }
        if (variable.type->size == 0 && (!variable.length || global))
            at.refuse(ListingText::tr("The size of %1 is not known here.").arg(variable.name));
        (global ? m_program.globals.emplace_back() : m_scopes.back()[variable.name]) = variable;
        variables.push_back(variable);
    }
    expect(";");
    return variables;
}

void CParser::parseInitial(const CType* type, int slot, CExpression& literal) {
    const Nested nested(*this);
    const CToken& at = *m_at;
    if (!accept("{")) {
        // `{0}` clears the whole of anything.
        if (!type->isScalar() && at.kind == CToken::Kind::Number && at.text == u"0") {
            ++m_at;
            return;
        }
        literal.parts.push_back(converted(parseAssignment(), type, at));
        literal.indexes.push_back(slot);
        return;
    }
    const bool isArray = type->kind == CType::Kind::Array;
    for (int index = 0; !accept("}"); ++index) {
        if (accept(".")) {
            const CToken& name = expectName();
            index = int(std::ranges::find(type->members, name.text, &CType::Member::name) -
                        type->members.begin());
            if (index == int(type->members.size()))
                name.refuse(ListingText::tr("%1 has no field %2.").arg(type->name, name.text));
            expect("=");
        }
        const int room = isArray ? (type->size == 0 ? limits::listingValues : type->size) / type->target->size
                                 : std::max(type->isScalar() ? 1 : 0, int(type->members.size()));
        if (index >= room)
            m_at->refuse(ListingText::tr("There are more values here than %1 can hold.").arg(type->name));
        if (isArray)
            parseInitial(type->target, slot + index * type->target->size, literal);
        else if (type->isScalar())
            parseInitial(type, slot, literal);
        else
            parseInitial(type->members[index].type, slot + type->members[index].slot, literal);
        if (isArray && type->size == 0)
            literal.index = index + 1;
        if (!m_at->is("}"))
            expect(",");
    }
}

CParser::Expression CParser::parseBraces(const CType*& type) {
    CExpression literal = {Kind::Literal};
    parseInitial(type, 0, literal);
    if (type->kind == CType::Kind::Array && type->size == 0)
        type = arrayOf(type->target, literal.index);
    if (type->size == 0)
        m_at[-1].refuse(ListingText::tr("The size of %1 is not known here.").arg(type->name));
    literal.type = type;
    return make(literal);
}

} // namespace polystep
