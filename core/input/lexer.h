#pragma once

#include "core/input/work_budget.h"

namespace polystep {

/// One piece of an expression.
struct Lexeme {
    enum Kind { End, Number, Letter, Plus, Minus, Times, Divide, Caret, Superscript, Open, Close, Fraction };

    Kind kind = End;
    qsizetype from = 0;
    qsizetype to = 0;
    Coef value;              ///< Of a number or a superscript.
    char16_t symbol = 0;     ///< Of a letter or a bracket.
    bool scientific = false; ///< A number written with an e.
    bool afterSpace = false;
    bool afterLineBreak = false;
};

/// Cuts plain characters, LaTeX included, into lexemes, one at a time. Throws InputError.
class Lexer {
public:
    Lexer(QStringView text, qsizetype from, WorkBudget& budget);

    const Lexeme& current() const { return m_current; }
    qsizetype previousEnd() const { return m_previousEnd; }
    void advance();
    /// As advance(), but a digit stands alone, as the arguments of \frac12 do.
    void advanceToArgument();

private:
    /// These return false after mere spacing.
    bool scan();
    bool scanCommand();
    void scanLetter();
    void scanSuperscript();
    [[noreturn]] void refuseCharacter() const;

    QStringView m_text;
    qsizetype m_at;
    qsizetype m_previousEnd = 0;
    bool m_singleDigit = false;
    WorkBudget& m_budget;
    Lexeme m_current;
};

} // namespace polystep
