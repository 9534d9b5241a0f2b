#include "core/methods/shared/products.h"

namespace polystep {
namespace {

/// As in parts/cut.h.
Ref cutAfter(Ref list, int count) {
    for (int i = 1; list && i < count; ++i)
        list = list->next;
    if (!list)
        return null;
    const Ref rest = list->next;
    list->next = null;
    return rest;
}

bool leftRunLeads(Recorder& run, const Pointer& left, const Pointer& right) {
    const bool leads = run.before(left->exp, right->exp) || left->exp.value == right->exp.value;
    const Caption caption =
        left->exp.value == right->exp.value
            ? Caption(
                  StepText::mark(
                      "Both exponents are %1. Either may go first, and they end up side by side; left goes."),
                  "%1 = %2")
        : leads ? byOrder(run, {StepText::mark("%1 > %2, so %3 from the left run goes next."), "%1 > %2"},
                          {StepText::mark("%1 < %2, so %3 from the left run goes next."), "%1 < %2"})
                : byOrder(run, {StepText::mark("%1 < %2, so %3 from the right run goes next."), "%1 < %2"},
                          {StepText::mark("%1 > %2, so %3 from the right run goes next."), "%1 > %2"});
    run.step("left-first", caption, left->exp, right->exp, term(leads ? left : right));
    return leads;
}

void takeFromRun(Recorder& run, const char* take, const char* pass, GrowingList& merged,
                 const Pointer& from) {
    attach(run, merged, from);
    run.step(
        take,
        StepText::mark("%1 is relinked at the end of the merged list. Nothing is copied: only links change."),
        term(from));
    from = from->next;
    if (from)
        run.step(pass,
                 StepText::mark("The node still links to the rest of its run, so %1 can follow next to %2."),
                 from, term(from));
    else
        run.step(pass, StepText::mark("That was the last node of its run, so %1 becomes NULL."), from);
}

bool runRemains(Recorder& run, const char* label, const Pointer& from) {
    if (from)
        run.step(label, StepText::mark("The %1 run still has %2, with nothing to compare it with."), from,
                 term(from));
    else
        run.step(label, StepText::mark("%1 is NULL, so nothing is left of that run."), from);
    return bool(from);
}

void mergeRuns(Recorder& run, GrowingList& merged, const Pointer& left, const Pointer& right) {
    while (bothRemain(run, "merge", left, right)) {
        if (leftRunLeads(run, left, right))
            takeFromRun(run, "take-left", "pass-left", merged, left);
        else
            takeFromRun(run, "take-right", "pass-right", merged, right);
    }
    while (runRemains(run, "rest-left", left))
        takeFromRun(run, "take-rest-left", "pass-rest-left", merged, left);
    while (runRemains(run, "rest-right", right))
        takeFromRun(run, "take-rest-right", "pass-rest-right", merged, right);
}

/// Stands the nodes in one row, in list order.
void lineUp(Recorder& run, Ref list, int lane) {
    for (int column = 0; list; list = list->next)
        run.place(list.id, {lane, column++});
}

} // namespace

// A bottom-up merge sort. Each pass takes runs from the upper lane, and merges them into the lower one.
int sortByExponent(Recorder& run, const Pointer& list, int count) {
    const int upper = run.addLane({});
    const int lower = run.addLane({.tags = TagSide::Below});
    const char* leftFirst = StepText::mark("The left run's node goes next");
    run.phase(StepText::mark("sort"),
              {leftFirst, leftFirst, StepText::mark("The right run's node goes next")}, true);
    GrowingList product = {list, declareInLane(run, "tail", Role::Result, lower, true), {}};
    const Integer width = declareInteger(run, "width");
    const Pointer rest = declareInLane(run, "rest", Role::Scratch, upper);
    const Pointer left = declareInLane(run, "left", Role::Scratch, upper);
    const Pointer right = declareInLane(run, "right", Role::Scratch, upper);

    for (width = 1; width < count; width = width * 2) {
        lineUp(run, product.head, upper);
        run.placeRoot(product.head.variable(), {upper, -1});
        run.step("pass",
                 width == 1 ? StepText::mark("One node alone is a sorted run. This pass merges such runs in "
                                             "pairs, into sorted runs of 2.")
                            : StepText::mark("The list is now sorted in runs of %1. This pass merges them in "
                                             "pairs, into runs of up to %2."),
                 int(width), 2 * width);
        rest = product.head;
        product.tail = null;
        run.step("hold",
                 StepText::mark("rest takes hold of the whole list, which is about to be cut into runs."));
        product.head = null;
        product.free = {lower, 0};
        run.placeRoot(product.head.variable(), {lower, -1});
        run.step("restart",
                 StepText::mark(
                     "product starts again as the empty list. The merged runs will be linked onto it."));
        while (rest) {
            run.step("pairs",
                     StepText::mark("rest is not NULL, so there are more runs to merge in this pass."));
            left = rest;
            run.step("left", StepText::mark("The left run starts at %1."), term(left));
            right = cutAfter(left, width);
            if (right)
                run.step(
                    "right",
                    StepText::mark("The left run is cut off and ends in NULL. The right run starts at %1."),
                    term(right));
            else
                run.step("right",
                         StepText::mark("Nothing follows the left run, so it has no partner in this pass."));
            rest = cutAfter(right, width);
            run.step("cut",
                     rest ? StepText::mark("The right run is cut off too. rest keeps hold of what follows.")
                          : StepText::mark("Nothing follows these nodes, so rest becomes NULL."));
            mergeRuns(run, product, left, right);
            run.drop(left, right);
        }
        run.step("pairs", StepText::mark("rest is NULL: every run has been merged, and this pass is over."));
        run.drop(rest, product.tail);
    }
    if (count < 2) {
        lineUp(run, product.head, lower);
        run.placeRoot(product.head.variable(), {lower, -1});
    }
    run.step("pass", StepText::mark("A run of %1 covers the whole list, so the list is sorted."), int(width));
    run.drop(width);
    return lower;
}

} // namespace polystep
