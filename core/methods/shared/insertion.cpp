#include "core/methods/shared/insertion.h"

namespace polystep {

void beginWalkPhase(Recorder& run, const char* name) {
    run.phase(name, {StepText::mark("Walk on"), StepText::mark("Stop: the same exponent"),
                     StepText::mark("Stop: its place is passed")});
}

bool walksPast(Recorder& run, const char* label, const Pointer& at, Exponent exp, CaptionArg subject) {
    if (!at) {
        run.loop(label, false);
        run.step(label, StepText::mark("%1 is NULL: there is no further node, so the walk stops."), at);
        return false;
    }
    const bool past = run.loop(label, run.before(at->exp, exp));
    const Caption caption =
        past ? byOrder(run, {StepText::mark("%1 > %2, so the place of %3 is further on."), "%1 > %2"},
                       {StepText::mark("%1 < %2, so the place of %3 is further on."), "%1 < %2"})
             : byOrder(run,
                       {StepText::mark(
                            "%1 is not above %2, and exponents only fall from here. The walk can stop."),
                        StepText::mark("%1 > %2? no")},
                       {StepText::mark(
                            "%1 is not below %2, and exponents only rise from here. The walk can stop."),
                        StepText::mark("%1 < %2? no")});
    run.step(label, caption, at->exp, exp, subject);
    return past;
}

void stepWithTrail(Recorder& run, const Pointer& prev, const Pointer& at) {
    prev = at;
    run.step("trail", StepText::mark("prev remembers %1, because a singly linked list has no way back."),
             term(at));
    at = at->next;
    if (at)
        run.step("walk", StepText::mark("%1 follows next to %2, one node ahead of prev."), at, term(at));
    else
        run.step("walk", StepText::mark("That was the last term of %2, so following next leaves %1 at NULL."),
                 at, listOf(at));
}

bool stoppedAtLike(Recorder& run, const char* label, const Pointer& at, Exponent exp) {
    if (!at) {
        run.step(label, StepText::mark("The walk ran off the end, so the list has no term in %1."),
                 powerOf(exp));
        return false;
    }
    const bool like = run.same(at->exp, exp);
    run.step(
        label,
        like ? Caption(StepText::mark("The walk stopped at %4, which has the exponent %2."), "%1 = %2")
             : Caption(StepText::mark("The walk stopped at exponent %1, past the place of %2. So the list "
                                      "has no term in %3."),
                       "%1 ≠ %2"),
        at->exp, exp, powerOf(exp), term(at));
    return like;
}

void tellLinkedIn(Recorder& run, const char* label, const Pointer& list, const Pointer& prev,
                  const Ref& node) {
    if (prev)
        run.step(label, StepText::mark("The next of %1 swings to %2, which is now in the list."), term(prev),
                 term(node));
    else
        run.step(label, StepText::mark("prev is NULL, so %2 is the new head: %1 itself must point at it."),
                 list, term(node));
}

void removeZero(Recorder& run, const Pointer& list, const Pointer& prev, const Pointer& at) {
    linkAfter(list, prev, at->next);
    run.step(
        "unlink",
        prev ? StepText::mark("The link that led to the zero node now skips it. That is what prev is for.")
             : StepText::mark("The zero node is the head, so %1 itself skips it."),
        list);
    release(at);
    run.step("free-zero",
             StepText::mark(
                 "No list holds the zero node, so it is freed. %1 still has its address: %1 is dangling."),
             at);
}

Inserter::Inserter(Recorder& run, const Pointer& list)
    : run(run), list(list), prev(declareTrailing(run, "prev", list)), cur(declarePointer(run, "cur", list)),
      node(declarePointer(run, "node", list, Role::Result)) {}

void Inserter::insert(const Number& coef, Exponent exp) {
    prev = null;
    cur = list;
    run.step(
        "from-head",
        StepText::mark(
            "To find the place of %1, cur starts at the head of %2. Nothing is before it, so prev is NULL."),
        term(coef, exp), list);
    while (walksPast(run, "seek", cur, exp, term(coef, exp)))
        stepWithTrail(run, prev, cur);

    if (stoppedAtLike(run, "like", cur, exp)) {
        const Number old = cur->coef;
        // A product has two sources, and neither of them is what gets added.
        cur->coef += coef.alsoFrom == nullNode ? coef : Number{coef.heap, coef.id};
        tellAdded(run, "add", old, coef, cur->coef, exp);
        if (!survives(run, "zero", cur->coef, exp))
            removeZero(run, list, prev, cur);
    } else if (coef.isZero()) {
        run.step("nonzero", StepText::mark("The coefficient is 0, and a zero term is never stored."));
    } else {
        run.step("nonzero", StepText::mark("The coefficient %1 is not zero, so the term in %2 is kept."),
                 coef, powerOf(exp));
        node = run.allocate(Role::Result, coef, exp);
        run.place(node.node(), {list.info().lane});
        run.step("make",
                 StepText::mark("A new node holds %1. Its next is not set yet, and no list leads to it."),
                 term(node));
        node->next = cur;
        run.step(
            "link-on",
            cur ? StepText::mark(
                      "The new node links to cur first, so that the rest of the list is never out of reach.")
                : StepText::mark("The new node will be the last, so its next is NULL."));
        linkAfter(list, prev, node);
        tellLinkedIn(run, "link-in", list, prev, node);
    }
    run.drop(prev, cur, node);
}

} // namespace polystep
