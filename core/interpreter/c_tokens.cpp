#include "core/interpreter/c_tokens.h"

#include "core/base/limits.h"
#include "core/interpreter/listing_error.h"

#include <QSet>

#include <span>

namespace polystep {
namespace {

/// Cuts a text into tokens, with no regard for directives.
class CScanner {
public:
    explicit CScanner(const QString& text) : m_text(text) {}

    CTokens scan() {
        CTokens tokens;
        while (skipSpace())
            tokens.push_back(next());
        tokens.push_back(here(CToken::Kind::End));
        return tokens;
    }

    /// The lines that a backslash has joined to the one before.
    QSet<int> continued;

private:
    QChar peek(qsizetype ahead = 0) const {
        return m_at + ahead < m_text.size() ? m_text[m_at + ahead] : QChar();
    }
    bool startsWith(QStringView start) const { return QStringView(m_text).sliced(m_at).startsWith(start); }
    CToken here(CToken::Kind kind) const { return {kind, {}, m_line, int(m_at - m_lineStart) + 1}; }
    static bool isWordPart(QChar c) { return c == '_' || (c.unicode() < 128 && c.isLetterOrNumber()); }

    QChar take() {
        const QChar c = m_text[m_at++];
        if (c == '\n') {
            ++m_line;
            m_lineStart = m_at;
        }
        return c;
    }

    bool skipSpace() {
        while (m_at < m_text.size()) {
            if (startsWith(u"//") || startsWith(u"#include") || startsWith(u"#pragma")) {
                while (m_at < m_text.size() && peek() != '\n')
                    take();
            } else if (startsWith(u"/*")) {
                const qsizetype close = m_text.indexOf("*/", m_at + 2);
                if (close < 0)
                    here(CToken::Kind::Sign).refuse(ListingText::tr("This comment is never closed with */."));
                while (m_at < close + 2)
                    take();
            } else if (startsWith(u"\\\n")) {
                take();
                continued.insert(m_line + 1);
            } else if (peek().isSpace() || peek() == QChar::ByteOrderMark) {
                take();
            } else {
                return true;
            }
        }
        return false;
    }

    CToken quoted() {
        CToken token = here(peek() == '"' ? CToken::Kind::String : CToken::Kind::Character);
        for (const QChar quote = take(); peek() != quote;) {
            if (m_at + 1 >= m_text.size() || peek() == '\n')
                token.refuse(ListingText::tr("This quotation mark is never closed."));
            const QChar c = take();
            const QChar escaped = c == '\\' ? take() : QChar();
            const qsizetype control = QStringView(u"ntrb0").indexOf(escaped);
            token.text += c != '\\' ? c : control < 0 ? escaped : QChar(u"\n\t\r\b"[control]);
        }
        take();
        return token;
    }

    CToken next() {
        if (peek() == '"' || peek() == '\'')
            return quoted();
        if (isWordPart(peek()) || (peek() == '.' && peek(1).isDigit())) {
            const bool number = peek().isDigit() || peek() == '.';
            CToken token = here(number ? CToken::Kind::Number : CToken::Kind::Word);
            while (
                isWordPart(peek()) || (number && peek() == '.') ||
                (number && (peek() == '-' || peek() == '+') && token.text.endsWith('e', Qt::CaseInsensitive)))
                token.text += take();
            return token;
        }
        CToken token = here(CToken::Kind::Sign);
        static const QStringList signs =
            QString("<<= >>= -> ++ -- << >> <= >= == != && || += -= *= /= %= &= |= ^= :: "
                    "( ) [ ] { } ; , . + - * / % < > = ! ? : & | ^ ~ #")
                .split(' ');
        const auto sign =
            std::ranges::find_if(signs, [this](const QString& each) { return startsWith(each); });
        if (sign == signs.end())
            token.refuse(
                (peek().unicode() < 128
                     ? ListingText::tr("C has no sign \"%1\".")
                     : ListingText::tr(
                           "C has no sign \"%1\". Type it again with an English keyboard layout."))
                    .arg(peek().isPrint() ? QString(peek()) : "U+" + QString::number(peek().unicode(), 16)));
        token.text = *sign;
        m_at += sign->size();
        return token;
    }

    const QString& m_text;
    qsizetype m_at = 0, m_lineStart = 0;
    int m_line = 1;
};

/// Carries out the directives, and expands macros.
class CPreprocessor {
public:
    explicit CPreprocessor(CMacros& macros) : m_macros(macros) {}

    CTokens run(const CTokens& raw, const QSet<int>& continued) {
        CTokens out;
        for (auto at = raw.begin(); at->kind != CToken::Kind::End;) {
            auto end = at + 1;
            const auto goesOn = [&] {
                return at->is("#") ? end->line == (end - 1)->line || continued.contains(end->line)
                                   : !end->is("#");
            };
            while (end->kind != CToken::Kind::End && goesOn())
                ++end;
            if (at->is("#"))
                obey(*at, {at + 1, end});
            else if (isTaking())
                expand({at, end}, nullptr, out);
            at = end;
        }
        out.push_back(raw.back());
        return out;
    }

private:
    bool isTaking() const { return std::ranges::count(m_branches, false) == 0; }

    void obey(const CToken& hash, std::span<const CToken> words) {
        const QString name = words.empty() ? QString() : words[0].text;
        const bool hasSubject = words.size() > 1 && words[1].kind == CToken::Kind::Word;
        if ((name == u"ifdef" || name == u"ifndef") && hasSubject)
            m_branches.push_back(m_macros.contains(words[1].text) == (name == u"ifdef"));
        else if (name == u"else" && !m_branches.empty())
            m_branches.back() = !m_branches.back();
        else if (name == u"endif" && !m_branches.empty())
            m_branches.pop_back();
        else if (name == u"define" && hasSubject && isTaking())
            define(words[1], words.subspan(2));
        else if (name != u"include" && isTaking())
            hash.refuse(ListingText::tr("PolyStep cannot run %1 here.").arg('#' + name.left(30)));
    }

    void define(const CToken& name, std::span<const CToken> rest) {
        CMacro macro;
        auto at = rest.begin();
        if (at != rest.end() && at->is("(") && at->column == name.column + name.text.size()) {
            macro.parameters.emplace();
            for (++at; at != rest.end() && !at->is(")"); ++at)
                if (!at->is(","))
                    *macro.parameters += at->text;
            if (at == rest.end())
                name.refuse(ListingText::tr("%1 is missing here.").arg(')'));
            ++at;
        }
        macro.body.assign(at, rest.end());
        m_macros[name.text] = macro;
    }

    /// The macro's body, with the arguments that follow `at` put in. It leaves `at` on their closing bracket.
    CTokens bodyOf(const CMacro& macro, std::span<const CToken> tokens, size_t& at) {
        const CToken& name = tokens[at];
        std::vector<CTokens> arguments(1);
        int depth = 0;
        for (at += 2; at < tokens.size() && (depth > 0 || !tokens[at].is(")")); ++at) {
            depth += int(tokens[at].is("(")) - int(tokens[at].is(")"));
            if (depth == 0 && tokens[at].is(","))
                arguments.emplace_back();
            else
                arguments.back().push_back(tokens[at]);
        }
        if (at == tokens.size() || arguments.size() != std::max<size_t>(1, macro.parameters->size()))
            name.refuse(ListingText::tr("%1 takes %n arguments.", nullptr, int(macro.parameters->size()))
                            .arg(name.text));
        CTokens body;
        for (const CToken& token : macro.body)
            if (const qsizetype index =
                    token.kind == CToken::Kind::Word ? macro.parameters->indexOf(token.text) : -1;
                index >= 0)
                expand(arguments[index], &name, body);
            else
                body.push_back(token);
        return body;
    }

    void expand(std::span<const CToken> tokens, const CToken* usedAt, CTokens& out) {
        for (size_t at = 0; at < tokens.size(); ++at) {
            const CToken& token = tokens[at];
            const CToken& place = usedAt ? *usedAt : token;
            if (++m_work > limits::listingTokens || m_depth > limits::listingNesting)
                place.refuse(
                    ListingText::tr("The macros expand past the limit of 200,000 words, or 100 levels."));
            const auto macro =
                token.kind == CToken::Kind::Word ? m_macros.constFind(token.text) : m_macros.constEnd();
            if (macro == m_macros.constEnd() || m_open.contains(token.text) ||
                (macro->parameters && (at + 1 == tokens.size() || !tokens[at + 1].is("(")))) {
                out.push_back({token.kind, token.text, place.line, place.column});
                continue;
            }
            ++m_depth;
            const CTokens body = macro->parameters ? bodyOf(*macro, tokens, at) : macro->body;
            m_open += token.text;
            expand(body, &place, out);
            m_open.removeLast();
            --m_depth;
        }
    }

    CMacros& m_macros;
    std::vector<bool> m_branches;
    QStringList m_open; ///< The macros that are being expanded.
    int m_work = 0, m_depth = 0;
};

} // namespace

void CToken::refuse(const QString& reason) const {
    throw ListingError(line, column, reason);
}

CTokens tokenizeC(const QString& text, CMacros& macros) {
    if (text.size() > limits::listingCharacters)
        throw ListingError(1, 1,
                           ListingText::tr("The listing is longer than the limit of 100,000 characters."));
    CScanner scanner(text);
    const CTokens raw = scanner.scan();
    return CPreprocessor(macros).run(raw, scanner.continued);
}

} // namespace polystep
