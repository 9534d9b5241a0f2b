#include "core/methods/shared/copying_merge.h"

namespace polystep {
namespace {

void appendNegated(Recorder& run, const char* label, GrowingList& diff, const Pointer& q) {
    append(run, diff, -q->coef, q->exp);
    run.explainTerm(q->exp);
    run.step(
        label,
        {StepText::mark(
             "%1 comes from B, so it must be subtracted. Its sign changes, and it joins the result as %2."),
         "−(%1) = %2"},
        term(q), term(diff.tail));
    run.summarize(StepText::mark("Its sign changes, and %2 joins the result."));
}

void subtract(Recorder& run, const Operands& operands) {
    CopyingMerge merge = beginCopyingMerge(
        run, operands, "diff",
        StepText::mark(
            "A − B is the same merge as A + B, except that every term taken from B changes its sign."));
    auto& [p, q, diff] = merge;

    while (bothRemain(run, "loop", p, q)) {
        if (firstLeads(run, "a-first", p, q)) {
            append(run, diff, p->coef, p->exp);
            tellCopied(run, "copy-a", p);
            p = p->next;
            tellAdvanced(run, "pass-a", p);
        } else if (secondLeads(run, "b-first", p, q)) {
            appendNegated(run, "copy-b", diff, q);
            q = q->next;
            tellAdvanced(run, "pass-b", q);
        } else {
            const Number c = p->coef - q->coef;
            tellSubtracted(run, "subtract", p->coef, q->coef, c, p->exp);
            if (survives(run, "zero", c, p->exp)) {
                append(run, diff, c, p->exp);
                tellCombined(run, "copy-both", c, p->exp);
            }
            advanceBoth(run, p, q);
        }
    }

    beginRestPhase(run, StepText::mark("copy the rest"), std::max(p.node(), q.node()));
    while (remains(run, "rest-a", p)) {
        append(run, diff, p->coef, p->exp);
        tellCopied(run, "copy-rest-a", p);
        p = p->next;
        tellAdvanced(run, "pass-rest-a", p);
    }
    while (remains(run, "rest-b", q)) {
        run.muteSummaries(false);
        run.summarize(StepText::mark("Each of those terms changes its sign."));
        run.muteSummaries();
        appendNegated(run, "copy-rest-b", diff, q);
        q = q->next;
        tellAdvanced(run, "pass-rest-b", q);
    }
    endCopyingMerge(run, merge);
}

} // namespace

Method subtractMethod() {
    return {
        .id = "subtract",
        .operation = Operation::Subtract,
        .title = MethodText::mark("A − B, merge into a new list"),
        .cost = MethodText::mark("O(m + n): each turn of the loop uses at least one term."),
        .answer = "A − B",
        .soFar = MethodText::mark("difference so far"),
        .drive = DriveRules::CopyNegatingB,
        .run = subtract,
        .examples = {{MethodText::mark("Signs change"),
                      MethodText::mark("Every term of B changes its sign, whether or not A has a like term."),
                      "x^5 + 2x^4 - 3x^3 + 4x", "2x^4 + 2x^3 - 2x^2 - 1"}}};
}

} // namespace polystep
