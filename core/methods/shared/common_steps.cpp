#include "core/methods/shared/common_steps.h"

namespace polystep {

bool bothRemain(Recorder& run, const char* label, const Pointer& p, const Pointer& q) {
    if (run.loop(label, p && q)) {
        run.step(
            label,
            StepText::mark("Neither %1 nor %2 is NULL: both lists have a term left, so the merge goes on."),
            p, q);
        return true;
    }
    if (p || q)
        run.step(label,
                 StepText::mark("%1 is NULL: its list is used up, so there is nothing left to compare."),
                 p ? q : p);
    else
        run.step(label, StepText::mark("%1 and %2 are both NULL: the two lists ran out together."), p, q);
    return false;
}

bool remains(Recorder& run, const char* label, const Pointer& p) {
    if (!run.loop(label, bool(p))) {
        run.step(label, StepText::mark("%1 is NULL, so nothing is left of %2."), p, listOf(p));
        return false;
    }
    run.heap().look(p.node());
    run.step(label, StepText::mark("%1 is not NULL: %2 still has %3, with nothing to compare it with."), p,
             listOf(p), term(p));
    return true;
}

bool firstLeads(Recorder& run, const char* label, const Ref& p, const Ref& q) {
    run.at(label);
    const Exponent ours = p->exp;
    const Exponent theirs = q->exp;
    const bool leads = run.before(ours, theirs);
    if (leads)
        run.step(
            label,
            byOrder(run,
                    {StepText::mark("%1 > %2, and B's exponents only fall from here. So %3 has no like term "
                                    "in B, and comes next."),
                     "%1 > %2"},
                    {StepText::mark("%1 < %2, and B's exponents only rise from here. So %3 has no like term "
                                    "in B, and comes next."),
                     "%1 < %2"}),
            ours, theirs, term(p));
    else
        run.step(
            label,
            byOrder(
                run,
                {StepText::mark("A's exponent %1 is not above B's %2, so %3 does not go first on its own."),
                 StepText::mark("%1 > %2? no")},
                {StepText::mark("A's exponent %1 is not below B's %2, so %3 does not go first on its own."),
                 StepText::mark("%1 < %2? no")}),
            ours, theirs, term(p));
    return leads;
}

bool secondLeads(Recorder& run, const char* label, const Ref& p, const Ref& q) {
    run.at(label);
    const Exponent ours = p->exp;
    const Exponent theirs = q->exp;
    const bool leads = run.before(theirs, ours);
    if (leads)
        run.step(
            label,
            byOrder(run,
                    {StepText::mark("%1 < %2, and A's exponents only fall from here. So %3 has no like term "
                                    "in A, and comes next."),
                     "%1 < %2"},
                    {StepText::mark("%1 > %2, and A's exponents only rise from here. So %3 has no like term "
                                    "in A, and comes next."),
                     "%1 > %2"}),
            ours, theirs, term(q));
    else
        run.step(label,
                 {StepText::mark("Neither comes first: both exponents are %1, so %2 and %3 are like terms."),
                  "%1 = %1"},
                 ours, term(p), term(q));
    return leads;
}

bool survives(Recorder& run, const char* label, const Number& c, Exponent exp) {
    run.heap().look(c.from);
    run.heap().look(c.alsoFrom);
    if (c.isZero())
        run.step(
            label,
            {StepText::mark("The coefficient is 0: the %1 terms cancel, and a zero term is never stored."),
             StepText::mark("they cancel")},
            powerOf(exp));
    else
        run.step(label,
                 {StepText::mark("The coefficient %1 is not zero, so the term in %2 is kept."), "%1 ≠ 0"}, c,
                 powerOf(exp));
    return !c.isZero();
}

void tellCopied(Recorder& run, const char* label, const Ref& source) {
    run.step(
        label,
        StepText::mark(
            "A new node takes a copy of %1, and is linked at the end so that the result stays in order."),
        term(source));
}

void tellCombined(Recorder& run, const char* label, const Number& c, Exponent exp) {
    run.step(label,
             StepText::mark(
                 "One new node stands for both terms: %1 joins the result, with the exponent still %2."),
             term(c, exp), exp);
}

void tellAdded(Recorder& run, const char* label, const Number& left, const Number& right, const Number& sum,
               Exponent exp) {
    run.explainTerm(exp);
    run.step(label,
             {StepText::mark("Like terms add their coefficients and keep their exponent: %1 + %2 = %3."),
              "%1 + %2 = %3"},
             left, operand(right), sum);
}

void tellSubtracted(Recorder& run, const char* label, const Number& left, const Number& right,
                    const Number& difference, Exponent exp) {
    run.explainTerm(exp);
    run.step(label,
             {StepText::mark("Like terms subtract their coefficients and keep their exponent: %1 − %2 = %3."),
              "%1 − %2 = %3"},
             left, operand(right), difference);
}

void tellMultiplied(Recorder& run, const char* label, const Pointer& p, const Pointer& q,
                    const Number& coef) {
    const Exponent exp = p->exp + q->exp;
    run.explain({Meaning::Kind::Term, p->exp.value, q->exp.value, exp.value});
    run.step(
        label,
        {StepText::mark("%1 times %2 is %3: the coefficients multiply, and the exponents %4 and %5 add."),
         "(%1)(%2) = %3"},
        term(p), term(q), term(coef, exp), p->exp, q->exp);
}

void tellAdvanced(Recorder& run, const char* label, const Pointer& p) {
    run.consume(run.heap().previousValue(p.variable()));
    if (p)
        run.step(label, StepText::mark("That term of %2 is dealt with, so %1 follows next to %3."), p,
                 listOf(p), term(p));
    else
        run.step(label, StepText::mark("That was the last term of %2, so following next leaves %1 at NULL."),
                 p, listOf(p));
}

void tellReturned(Recorder& run, const Pointer& result) {
    if (!result)
        run.step("return", StepText::mark("%1 is NULL. The empty list is how the zero polynomial is stored."),
                 result);
    else
        run.step("return", StepText::mark("Nothing is left to do. The list that starts at %1 is the result."),
                 result);
}

bool visits(Recorder& run, const char* label, const Pointer& p, bool isRound) {
    if (isRound)
        run.loop(label, bool(p));
    const bool first = run.heap().previousValue(p.variable()) < 0;
    if (p && first)
        run.step(label, StepText::mark("%1 starts at the first term of %2, which is %3."), p, listOf(p),
                 term(p));
    else if (p)
        run.step(label, StepText::mark("%1 follows next to %3, since every term of %2 gets its turn."), p,
                 listOf(p), term(p));
    else if (first)
        run.step(
            label,
            StepText::mark("%2 is the empty list, so %1 starts at NULL and this loop has nothing to do."), p,
            listOf(p));
    else
        run.step(label, StepText::mark("%1 has reached NULL: every term of %2 has had its turn."), p,
                 listOf(p));
    return bool(p);
}

} // namespace polystep
