#include "core/methods/shared/products.h"

namespace polystep {
namespace {

bool nextIsAlike(Recorder& run, const Pointer& p, const Pointer& q) {
    if (!q) {
        run.step("alike", StepText::mark("q is NULL, so nothing more can be added to %1."), term(p));
        return false;
    }
    const bool alike = run.same(p->exp, q->exp);
    run.step(
        "alike",
        alike ? Caption(StepText::mark("Both exponents are %1, so %4 is folded into %3."), "%1 = %2")
              : Caption(
                    StepText::mark(
                        "The exponents %1 and %2 differ. The list is sorted, so %3 has no more like terms."),
                    "%1 ≠ %2"),
        p->exp, q->exp, term(p), term(q));
    return alike;
}

} // namespace

void foldLikeTerms(Recorder& run, const Pointer& product, int lane) {
    const char* finished = StepText::mark("p's term is complete");
    run.phase(StepText::mark("combine"), {finished, StepText::mark("q is folded into p"), finished});
    const Pointer prev = declareInLane(run, "prev", Role::Scratch, lane, true);
    const Pointer p = declareInLane(run, "p", Role::Result, lane);
    const Pointer q = declareInLane(run, "q", Role::Result, lane);
    prev = null;
    p = product;
    run.step(
        "fold",
        StepText::mark("Sorting has put like terms next to each other, so one pass can fold them together."));
    while (run.loop("fold-loop", bool(p))) {
        run.step("fold-loop", StepText::mark("p is at %1, which may have like terms after it."), term(p));
        q = p->next;
        run.step("look",
                 q ? StepText::mark("q takes the node after p, the only place where a like term could be.")
                   : StepText::mark("Nothing comes after p, so q is NULL."));
        if (nextIsAlike(run, p, q)) {
            const Number old = p->coef;
            p->coef += q->coef;
            run.consume(q.node());
            tellAdded(run, "add", old, q->coef, p->coef, p->exp);
            p->next = q->next;
            run.step("skip", StepText::mark("%1 is now counted in p's node, so p's next skips it."), term(q));
            release(q);
            run.step("free-like",
                     StepText::mark("No list holds that node any more, so it is freed. p stays, in "
                                    "case more like terms follow."));
        } else {
            if (survives(run, "zero", p->coef, p->exp)) {
                prev = p;
                run.step("keep", StepText::mark("%1 is finished, so prev moves up to it."), term(p));
            } else {
                linkAfter(product, prev, q);
                run.step("unlink",
                         StepText::mark(
                             "The link that led to the zero node now skips it. That is what prev is for."));
                release(p);
                run.step("free-zero",
                         StepText::mark("No list holds the zero node, so it is freed. p still has "
                                        "its address: p is dangling."));
            }
            p = q;
            run.step("next", p ? StepText::mark("p moves on to q's node, which starts the next exponent.")
                               : StepText::mark("There is no next exponent, so p becomes NULL."));
        }
        run.drop(q);
    }
    run.step("fold-loop", StepText::mark("p is NULL: every exponent now has one node at most."));
    run.drop(prev, p);
}

} // namespace polystep
