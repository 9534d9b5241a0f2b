#include "core/base/text.h"
#include "core/methods/method.h"
#include "core/methods/shared/common_steps.h"
#include "core/methods/shared/lists.h"

namespace polystep {
namespace {

/// The listing's `append`, which keeps the ring closed.
void appendToRing(Recorder& run, const Pointer& tail, const Number& coef, Exponent exp) {
    const Ref node = run.allocate(Role::Result, coef, exp);
    node->next = tail->next;
    tail->next = node;
    tail = node;
    run.place(node.id, {tail.info().lane});
}

bool eitherHasTerms(Recorder& run, const Pointer& p, const Pointer& A, const Pointer& q, const Pointer& B) {
    run.beginBigStep();
    const bool inA = p.node() != A.node(), inB = q.node() != B.node();
    if (!run.loop("loop", inA || inB)) {
        const char* text = StepText::mark(
            "p and q are both back at their headers, so every term is used. No loop for the rest is needed.");
        run.step("loop", text);
        run.summarize(text);
    } else if (inA && inB) {
        run.step("loop", StepText::mark("Neither p nor q is back at its header, so the merge goes on."));
    } else {
        const char* text = StepText::mark("%1 waits at its header. The exponent %2 there loses every "
                                          "comparison, so the same loop copies the rest of %3.");
        run.step("loop", text, inA ? q : p, (inA ? q : p)->exp, inA ? A : B);
        run.summarize(StepText::mark("%1 waits at its header, whose exponent %2 loses every comparison."));
    }
    return inA || inB;
}

void addCircular(Recorder& run, const Operands& operands) {
    const Pointer A = buildList(run, "A", Role::A, operands.a, {run.addLane({true}), -1}, Shape::Ring);
    const Pointer B = buildList(run, "B", Role::B, operands.b, {run.addLane({true}), -1}, Shape::Ring);
    const Pointer p = declarePointer(run, "p", A), q = declarePointer(run, "q", B);
    const GrowingList sum = declareGrowing(run, "sum", {run.addLane({true, TagSide::Below}), -1});
    const int sentinel = sentinelExp(run.order());
    run.outcome().pointer = sum.head.variable();
    run.outcome().header = run.outcome().circular = true;
    beginMergePhase(run);
    run.step(
        "start",
        StepText::mark(
            "Each list is a ring. Its header holds the exponent %1, which belongs after every real term."),
        sentinel);

    sum.head = Ref{&run.heap(), run.heap().allocate(Role::Result, NodeKind::Header, unsetNumber, sentinel)};
    sum.head->next = sum.head;
    sum.tail = sum.head;
    run.place(sum.head.node(), sum.free);
    run.step("empty", StepText::mark("The result starts as an empty ring: a header that links to itself."));
    p = A->next;
    q = B->next;
    run.step("begin", StepText::mark("p and q start just after the headers. Each will point at the next term "
                                     "of its list to be used."));
    run.summarize(StepText::mark("The result starts as a header that links to itself. p and q start just "
                                 "after the headers of A and B."));
    while (eitherHasTerms(run, p, A, q, B)) {
        if (firstLeads(run, "a-first", p, q)) {
            appendToRing(run, sum.tail, p->coef, p->exp);
            tellCopied(run, "copy-a", p);
            p = p->next;
            tellAdvanced(run, "pass-a", p);
        } else if (secondLeads(run, "b-first", p, q)) {
            appendToRing(run, sum.tail, q->coef, q->exp);
            tellCopied(run, "copy-b", q);
            q = q->next;
            tellAdvanced(run, "pass-b", q);
        } else {
            const Number c = p->coef + q->coef;
            tellAdded(run, "add", p->coef, q->coef, c, p->exp);
            if (survives(run, "zero", c, p->exp)) {
                appendToRing(run, sum.tail, c, p->exp);
                tellCombined(run, "copy-both", c, p->exp);
            }
            advanceBoth(run, p, q);
        }
    }
    run.drop(p, q, sum.tail);
    tellReturned(run, sum.head);
}

} // namespace

Method addCircularMethod() {
    return {.id = "add-circular",
            .operation = Operation::Add,
            .title = MethodText::mark("A + B, circular lists"),
            .cost = MethodText::mark("O(m + n), in one loop: the headers end the merge."),
            .answer = "A + B",
            .soFar = MethodText::mark("sum so far"),
            .shape = Shape::Ring,
            .run = addCircular,
            .examples = {{MethodText::mark("One loop does it all"),
                          MethodText::mark(
                              "When B ends, its header loses every comparison, and the rest of A is copied."),
                          "3x^14 + 2x^8 + 1", "8x^14 - 3x^10 + 10x^6"},
                         {MethodText::mark("An empty ring"),
                          MethodText::mark("Zero is a header that links to itself."), "2x^3 - x", "0"}}};
}

} // namespace polystep
