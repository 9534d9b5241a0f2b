#include "core/interpreter/parser.h"

#include "core/base/limits.h"
#include "core/interpreter/listing_error.h"

#include <QRegularExpression>

namespace polystep {
namespace {

/// What the standard headers would define.
constexpr auto standardMacros =
    "#define NULL ((void *)0)\n#define nullptr NULL\n#define true 1\n#define false 0\n"
    "#define INT_MAX 2147483647\n#define INT_MIN (-2147483647 - 1)\n"
    "#define EXIT_SUCCESS 0\n#define EXIT_FAILURE 1\n#define DBL_EPSILON 2.2e-16\n";

/// A letter that is the same for types that can stand in for each other in a method's header.
QString letterOf(const CType& type) {
    if (type.isPointer())
        return '*' + letterOf(*type.target);
    return type.isNumber() ? "1" : type.isNode() ? "N" : type.coef >= 0 ? "T" : type.name;
}

QString signatureOf(const CFunction& function) {
    QString letters = letterOf(*function.result);
    for (const CVariable& parameter : function.parameters)
        letters += ',' + letterOf(*parameter.type);
    return letters;
}

/// The words of C and C++ that a listing cannot use.
QString whyNotTaken(const QString& word) {
    if (word.startsWith("___"))
        return ListingText::tr("This blank is not filled yet.");
    if (word == u"new" || word == u"delete")
        return ListingText::tr("%1 is C++. In C, use malloc and free.").arg(word);
    if (QStringList{"class", "template", "using", "namespace", "std", "cout", "cin", "auto"}.contains(word))
        return ListingText::tr("%1 is C++, and a listing is in C.").arg(word);
    if (QStringList{"goto", "union", "enum", "static", "extern"}.contains(word))
        return ListingText::tr("PolyStep cannot run %1 here.").arg(word);
    return {};
}

} // namespace

std::unique_ptr<const CProgram> parseListing(const QString& text, const Listing& shipped) {
    auto program = std::make_unique<CProgram>();
    CParser(*program).parse(text, shipped);
    return program;
}

CParser::Nested::Nested(CParser& parser) : depth(parser.m_depth) {
    if (depth >= limits::listingNesting)
        parser.m_at->refuse(ListingText::tr("This is nested deeper than the limit of 100 levels."));
    ++depth;
}

bool CParser::accept(const char* text) {
    if (!m_at->is(text))
        return false;
    ++m_at;
    return true;
}

void CParser::expect(const char* text) {
    if (accept(text))
        return;
    // What is missing belongs after the last token, which may be on an earlier line.
    if (const CToken& last = m_at[-1];
        whyNotTaken(m_at->text).isEmpty() && (last.line < m_at->line || *text == ';'))
        throw ListingError(last.line, last.column + int(last.text.size()),
                           ListingText::tr("%1 is missing here.").arg(text));
    refuseUnexpected(text);
}

const CToken& CParser::expectName() {
    if (m_at->kind != CToken::Kind::Word || !whyNotTaken(m_at->text).isEmpty())
        refuseUnexpected(ListingText::tr("a name"));
    return *m_at++;
}

void CParser::refuseUnexpected(const QString& wanted) const {
    if (const QString reason = whyNotTaken(m_at->text); !reason.isEmpty() && m_at->kind == CToken::Kind::Word)
        m_at->refuse(reason);
    if (wanted.isEmpty())
        m_at->refuse(ListingText::tr("%1 has not been declared. Check its spelling, or declare it first.")
                         .arg(m_at->text.left(40)));
    m_at->refuse(m_at->kind == CToken::Kind::End
                     ? ListingText::tr("The text ends here, but %1 should come next.").arg(wanted)
                     : ListingText::tr("C needs %1 here, not \"%2\".").arg(wanted, m_at->text.left(40)));
}

std::vector<CParser::Item> CParser::itemsOf(const CTokens& tokens, bool supplied) {
    std::vector<Item> items;
    for (const CToken* at = tokens.data(); at->kind != CToken::Kind::End;) {
        Item item = {at, at, nullptr, supplied};
        std::vector<const CToken*> open;
        const CToken* called = nullptr;
        for (bool ended = false; !ended; ++at) {
            if (at->kind == CToken::Kind::End && !open.empty())
                open.back()->refuse(ListingText::tr("This { is never closed with }."));
            if (at->kind == CToken::Kind::End)
                break;
            if (at->is("(") && !called && open.empty() && at != item.begin)
                called = at - 1;
            if (at->is("{") && open.empty() && called && at[-1].is(")"))
                item.name = called;
            if (at->is("}") && open.empty())
                at->refuse(ListingText::tr("This } closes nothing: there is one too many."));
            if (at->is("{"))
                open.push_back(at);
            else if (at->is("}"))
                open.pop_back();
            ended = open.empty() && at->is(item.name ? "}" : ";");
        }
        item.end = at;
        items.push_back(item);
    }
    return items;
}

void CParser::parseGlobal(const Item& item) {
    m_at = item.begin;
    // A prototype says nothing that the function itself does not.
    const auto isSign = [](const CToken& token) {
        return token.is("(") || token.is("=") || token.is("{") || token.is("[");
    };
    const CToken* sign = std::find_if(item.begin, item.end, isSign);
    if (accept(";") || (sign != item.end && sign->is("(") && (startsType(*m_at) || m_at->is("static")) &&
                        !m_at->is("typedef")))
        return;
    accept("static");
    if (accept("typedef"))
        return parseTypedef();
    if (!startsType(*m_at))
        refuseUnexpected(ListingText::tr("a function or a declaration"));
    parseVariables(true);
}

void CParser::parseParameters(CFunction& function) {
    expect("(");
    if (m_at->is("void") && m_at[1].is(")"))
        ++m_at;
    while (!accept(")")) {
        if (!function.parameters.empty())
            expect(",");
        function.parameters.push_back(parseDeclarator(parseBaseType(), true));
        function.parameters.back().index = function.variables++;
    }
}

void CParser::parseHeader(const Item& item, CFunction& function) {
    m_at = item.begin;
    while (accept("static") || accept("inline")) {
    }
    function.result = parseStars(parseBaseType());
    function.name = expectName().text;
    function.line = item.name->line;
    function.lastLine = item.end[-1].line;
    parseParameters(function);
}

const CFunction* CParser::functionNamed(const CToken& use) {
    if (CFunction* known = m_functions.value(use.text))
        return known;
    const auto own = m_definitions.constFind(use.text), supplied = m_supplied.constFind(use.text);
    if (own == m_definitions.constEnd() && supplied == m_supplied.constEnd())
        return nullptr;
    const Item& item = own != m_definitions.constEnd() ? *own : *supplied;
    CFunction& function = m_program.functions.emplace_back();
    const CToken* back = m_at;
    const CToken* suppliedAt = !item.supplied ? nullptr : m_suppliedAt ? m_suppliedAt : &use;
    try {
        parseHeader(item, function);
    } catch (const ListingError&) {
        if (!suppliedAt)
            throw;
        suppliedAt->refuse(
            ListingText::tr("The supplied %1 does not fit the types of this text. Write your own.")
                .arg(use.text));
    }
    function.hidden =
        item.supplied || (supplied != m_supplied.constEnd() && use.text != m_steppedHelper &&
                          std::equal(item.begin, item.end, supplied->begin, supplied->end,
                                     [](const CToken& a, const CToken& b) { return a.text == b.text; }));
    m_waiting.emplace_back(&function, std::exchange(m_at, back), suppliedAt);
    return m_functions[use.text] = &function;
}

// The function with the shipped one's name, or else the last one of its shape that no other calls.
const CToken& CParser::chooseEntry(const Item& wanted) {
    QString header;
    for (const CToken* at = wanted.begin; !at->is("{"); ++at)
        header += at->text + (at->is(",") || (at->kind == CToken::Kind::Word &&
                                              (at[1].kind == CToken::Kind::Word || at[1].is("*")))
                                  ? " "
                                  : "");
    CFunction model;
    parseHeader(wanted, model);
    const CToken* chosen = nullptr;
    for (const Item& item : std::as_const(m_definitions)) {
        const bool named = item.name->text == model.name;
        const auto calls = [&](const Item& other) {
            return other.name != item.name && other.name->text != u"main" &&
                   std::any_of(other.begin, other.end,
                               [&](const CToken& token) { return token.text == item.name->text; });
        };
        if (!named && (m_definitions.contains(model.name) || item.name->text == u"main" ||
                       std::ranges::any_of(m_definitions, calls)))
            continue;
        CFunction function;
        parseHeader(item, function);
        if (signatureOf(function) == signatureOf(model))
            chosen = std::max(chosen, item.name, std::less<>());
        else if (named)
            item.name->refuse(ListingText::tr("This method's function must start like this: %1").arg(header));
    }
    if (!chosen)
        throw ListingError(
            1, 1, ListingText::tr("The text needs a function that starts like this: %1").arg(header));
    return *chosen;
}

void CParser::parseBodies() {
    while (!m_waiting.empty()) {
        std::tie(m_function, m_at, m_suppliedAt) = m_waiting.back();
        m_waiting.pop_back();
        m_scopes.assign(1, {});
        for (const CVariable& parameter : m_function->parameters)
            m_scopes.back()[parameter.name] = parameter;
        try {
            m_function->body = parseBlock();
        } catch (const ListingError&) {
            if (!m_suppliedAt)
                throw;
            m_suppliedAt->refuse(
                ListingText::tr("The supplied %1 does not fit the types of this text. Write your own.")
                    .arg(m_suppliedAt->text));
        }
    }
}

void CParser::parse(const QString& text, const Listing& shipped) {
    CMacros macros;

    tokenizeC(standardMacros, macros);
    const CTokens supplied = tokenizeC(shipped.lines.join('\n'), macros);
    const CTokens own = tokenizeC(text, macros);
    const std::vector<Item> ownItems = itemsOf(own, false);

    const auto definesType = [&](const QString& name) {
        return std::ranges::any_of(ownItems, [&](const Item& item) {
            const auto names = [&](const CToken& token) {
                return token.text == name && ((&token)[1].is(";") || (&token)[1].is(","));
            };
            return item.begin->is("typedef") && std::any_of(item.begin, item.end, names);
        });
    };
    const auto definesTag = [&](const QString& name) {
        return std::ranges::any_of(own, [&](const CToken& token) {
            return token.text == name && token.kind == CToken::Kind::Word && (&token)[1].is("{");
        });
    };
    Item wanted = {};
    for (const Item& item : itemsOf(supplied, true)) {
        if (item.name && item.name->line == shipped.lineOf("start"))
            wanted = item;
        else if (item.name)
            m_supplied[item.name->text] = item;
        else if (const QString name = item.end[-2].text; definesTag(name) && !definesType(name))
            m_typeNames[name] = m_tags[name] =
                &m_program.types.emplace_back(CType{CType::Kind::Struct, name});
        else if (!definesType(name))
            parseGlobal(item);
        if (item.name && item.name->line == shipped.labels.value("enter"))
            m_steppedHelper = item.name->text;
    }
    for (const Item& item : ownItems) {
        if (!item.name)
            parseGlobal(item);
        else if (m_definitions.contains(item.name->text))
            item.name->refuse(ListingText::tr("%1 is already declared here.").arg(item.name->text));
        else
            m_definitions[item.name->text] = item;
    }
    const CToken& entry = chooseEntry(wanted);
    m_program.entry = functionNamed(entry);
    m_functions[entry.text]->hidden = false;
    parseBodies();
}

} // namespace polystep
