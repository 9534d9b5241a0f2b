#include "core/methods/shared/in_place_merge.h"

namespace polystep {

InPlaceMerge beginInPlaceMerge(Recorder& run, const Operands& operands) {
    const Pointer A = buildList(run, "A", Role::A, operands.a, {run.addLane({true}), -1}, true);
    const Pointer B =
        buildList(run, "B", Role::B, operands.b, {run.addLane({true, TagSide::Below}), -1}, true);
    const InPlaceMerge merge = {A, B, declareTrailing(run, "prev", A), declarePointer(run, "p", A),
                                declarePointer(run, "q", B)};
    run.outcome().pointer = A.variable();
    run.outcome().header = true;
    run.phase(StepText::mark("merge"),
              {StepText::mark("A's term goes first"), StepText::mark("They are like terms"),
               StepText::mark("B's term goes first")});
    run.step("start", StepText::mark("B's own nodes will be relinked into A, so no node is made. Each list "
                                     "starts with a header node, which holds no term."));

    merge.prev = A;
    run.step("trail",
             StepText::mark("prev marks the last finished node. It starts at the header, so inserting "
                            "at the front needs no special case."));
    merge.p = A->next;
    merge.q = B->next;
    run.step("begin",
             StepText::mark("p and q start just after the headers. Each will mark the first term of its "
                            "list that is not yet used."));
    return merge;
}

bool spliceUnlike(Recorder& run, const InPlaceMerge& merge) {
    const auto& [A, B, prev, p, q] = merge;
    if (firstLeads(run, "a-first", p, q)) {
        keepInA(run, merge, "keep-a");
        p = p->next;
        if (p)
            run.step("pass-a",
                     StepText::mark("p follows next to %1, the first term of A that is not yet compared."),
                     term(p));
        else
            run.step("pass-a",
                     StepText::mark("That was the last term of %2, so following next leaves %1 at NULL."), p,
                     A);
        return true;
    }
    if (!secondLeads(run, "b-first", p, q))
        return false;
    B->next = q->next;
    run.step("take-b",
             StepText::mark(
                 "B's header skips %1 first. That keeps hold of the rest of B when q->next is overwritten."),
             term(q));
    q->next = p;
    run.step("link-on", StepText::mark("%1 must come before %2, so its next swings over to p's node."),
             term(q), term(p));
    prev->next = q;
    run.step(
        "link-in",
        StepText::mark("prev's next swings to %1, which is now part of A. The node itself has not moved."),
        term(q));
    prev = q;
    run.step("keep-b", StepText::mark("%1 is now the last finished node, so prev moves to it."), term(q));
    resumeInB(run, merge, "pass-b");
    return true;
}

void endInPlaceMerge(Recorder& run, const InPlaceMerge& merge) {
    const auto& [A, B, prev, p, q] = merge;
    run.phase(StepText::mark("attach the rest"));
    if (q) {
        run.heap().look(q.node());
        run.step(
            "rest",
            StepText::mark("q is not NULL: B still has terms, from %1 on, and they are already in order."),
            term(q));
        prev->next = q;
        run.step("attach", StepText::mark("One link attaches all that is left of B, however long it is."));
    } else if (p) {
        run.step("rest",
                 StepText::mark("Nothing is left of B. What is left of A needs nothing: it already hangs "
                                "after prev, in order."));
    } else {
        run.step("rest", StepText::mark("Nothing is left of either list, so there is nothing to attach."));
    }
    release(B);
    run.step(
        "free-header",
        StepText::mark("All of B's terms are in A or freed. Only its header is left, so that is freed too."));
    run.drop(B, prev, p, q);
    if (A->next)
        tellReturned(run, A);
    else
        run.step("return",
                 StepText::mark(
                     "Only A's header is left. A header with nothing after it is the zero polynomial."));
}

void foldIntoA(Recorder& run, const InPlaceMerge& merge) {
    const auto& [A, B, prev, p, q] = merge;
    const Number old = p->coef;
    p->coef += q->coef;
    tellAdded(run, "add", old, q->coef, p->coef, p->exp);
    B->next = q->next;
    run.step("unlink-b", StepText::mark("%1 is now counted in A's node, so B's header skips it."), term(q));
}

bool cancelledInA(Recorder& run, const InPlaceMerge& merge) {
    return !survives(run, "zero", merge.p->coef, merge.p->exp);
}

void unlinkFromA(Recorder& run, const InPlaceMerge& merge) {
    merge.prev->next = merge.p->next;
    run.step("unlink-a", StepText::mark("prev's next skips the zero node, which takes it out of A."));
}

void keepInA(Recorder& run, const InPlaceMerge& merge, const char* label) {
    merge.prev = merge.p;
    run.step(label,
             StepText::mark("%1 is already in its place in A, so no link changes. prev moves up to it."),
             term(merge.p));
}

void freeFromA(Recorder& run, const InPlaceMerge& merge) {
    release(merge.p);
    run.step("free-a",
             StepText::mark(
                 "No list holds the zero node, so it is freed. p still has its address: p is dangling."));
}

void freeFromB(Recorder& run, const InPlaceMerge& merge) {
    release(merge.q);
    run.step(
        "free-b",
        StepText::mark("No list holds B's node, so it is freed. q still has its address: q is dangling."));
}

void resumeInA(Recorder& run, const InPlaceMerge& merge) {
    merge.p = merge.prev->next;
    if (merge.p)
        run.step("next-a",
                 StepText::mark("p goes on to %1. It is read from prev, which is never a freed node."),
                 term(merge.p));
    else
        run.step("next-a", StepText::mark("Nothing comes after prev, so p becomes NULL."));
}

void resumeInB(Recorder& run, const InPlaceMerge& merge, const char* label) {
    merge.q = merge.B->next;
    if (merge.q)
        run.step(
            label,
            StepText::mark("q goes to %1, the first term still in B. It is read from B's header, not from "
                           "q's old node."),
            term(merge.q));
    else
        run.step(label, StepText::mark("Nothing comes after B's header, so q becomes NULL."));
}

} // namespace polystep
