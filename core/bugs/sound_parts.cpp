#include "core/bugs/sound_parts.h"

namespace polystep {

CopyingMerge beginAddition(Recorder& run, const Operands& operands) {
    return beginCopyingMerge(run, operands, "sum",
                             StepText::mark("This code is meant to build A + B in a new list."));
}

void takeTerm(Recorder& run, const char* copy, const char* pass, CopyingMerge& merge, const Pointer& from,
              Append add) {
    add(run, merge.result, from->coef, from->exp);
    run.step(copy, StepText::mark("%1 is copied into a new node at the end of the result."), term(from));
    run.summarize(StepText::mark("%1 is copied to the end of the result."));
    from = from->next;
    tellAdvanced(run, pass, from);
}

bool takeUnlike(Recorder& run, CopyingMerge& merge, Append add) {
    if (firstLeads(run, "a-first", merge.p, merge.q))
        takeTerm(run, "copy-a", "pass-a", merge, merge.p, add);
    else if (secondLeads(run, "b-first", merge.p, merge.q))
        takeTerm(run, "copy-b", "pass-b", merge, merge.q, add);
    else
        return false;
    return true;
}

Number addCoefficients(Recorder& run, const CopyingMerge& merge) {
    const Number c = merge.p->coef + merge.q->coef;
    tellAdded(run, "add", merge.p->coef, merge.q->coef, c, merge.p->exp);
    return c;
}

void appendCombined(Recorder& run, CopyingMerge& merge, const Number& c, Append add) {
    add(run, merge.result, c, merge.p->exp);
    tellCombined(run, "copy-both", c, merge.p->exp);
}

void takeLike(Recorder& run, CopyingMerge& merge, Append add) {
    const Number c = addCoefficients(run, merge);
    if (survives(run, "zero", c, merge.p->exp))
        appendCombined(run, merge, c, add);
    advanceBoth(run, merge.p, merge.q);
}

void copyRestAndReturn(Recorder& run, CopyingMerge& merge) {
    beginRestPhase(run, StepText::mark("copy the rest"), std::max(merge.p.node(), merge.q.node()));
    while (remains(run, "rest-a", merge.p))
        takeTerm(run, "copy-rest-a", "pass-rest-a", merge, merge.p);
    while (remains(run, "rest-b", merge.q))
        takeTerm(run, "copy-rest-b", "pass-rest-b", merge, merge.q);
    endCopyingMerge(run, merge);
}

} // namespace polystep
