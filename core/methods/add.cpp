#include "core/methods/shared/copying_merge.h"

namespace polystep {
namespace {

void add(Recorder& run, const Operands& operands) {
    CopyingMerge merge =
        beginCopyingMerge(run, operands, "sum",
                          StepText::mark("A and B are both sorted by exponent. So one walk along both lists "
                                         "can build their sum in a new list."));
    auto& [p, q, sum] = merge;

    while (bothRemain(run, "loop", p, q)) {
        if (firstLeads(run, "a-first", p, q)) {
            append(run, sum, p->coef, p->exp);
            tellCopied(run, "copy-a", p);
            p = p->next;
            tellAdvanced(run, "pass-a", p);
        } else if (secondLeads(run, "b-first", p, q)) {
            append(run, sum, q->coef, q->exp);
            tellCopied(run, "copy-b", q);
            q = q->next;
            tellAdvanced(run, "pass-b", q);
        } else {
            const Number c = p->coef + q->coef;
            tellAdded(run, "add", p->coef, q->coef, c, p->exp);
            if (survives(run, "zero", c, p->exp)) {
                append(run, sum, c, p->exp);
                tellCombined(run, "copy-both", c, p->exp);
            }
            advanceBoth(run, p, q);
        }
    }

    beginRestPhase(run, StepText::mark("copy the rest"), std::max(p.node(), q.node()));
    while (remains(run, "rest-a", p)) {
        append(run, sum, p->coef, p->exp);
        tellCopied(run, "copy-rest-a", p);
        p = p->next;
        tellAdvanced(run, "pass-rest-a", p);
    }
    while (remains(run, "rest-b", q)) {
        append(run, sum, q->coef, q->exp);
        tellCopied(run, "copy-rest-b", q);
        q = q->next;
        tellAdvanced(run, "pass-rest-b", q);
    }
    endCopyingMerge(run, merge);
}

} // namespace

Method addMethod() {
    return {.id = "add",
            .operation = Operation::Add,
            .title = MethodText::mark("A + B, merge into a new list"),
            .cost = MethodText::mark("O(m + n): each turn of the loop uses at least one term."),
            .answer = "A + B",
            .soFar = MethodText::mark("sum so far"),
            .drive = DriveRules::Copy,
            .run = add,
            .examples = {
                {MethodText::mark("Every case of the merge"),
                 MethodText::mark(
                     "A's term first, B's term first, like terms, terms that cancel, and a term left over."),
                 "x^5 + 2x^4 - 6x^3 + 4x", "-2x^4 + x^3 + 2x^2 + 1"},
                {MethodText::mark("Longer lists"),
                 MethodText::mark("Each pointer waits until the other has caught up."),
                 "5x^12 + 2x^9 + 4x^7 + 6x^6 + x^3", "7x^8 + 2x^7 + 8x^6 + 6x^4 + 2x^2 + 3x + 40"},
                {MethodText::mark("Everything cancels"),
                 MethodText::mark("No node is ever made: zero is the empty list."), "x^3 + x", "-x^3 - x"},
                {MethodText::mark("Why lists? A sparse polynomial"),
                 MethodText::mark("Three terms take 3 nodes, or 20,001 array slots."),
                 "1 + 3x^10000 + 2x^20000", "x", Order::Descending, true}}};
}

} // namespace polystep
