#include "core/methods/shared/in_place_merge.h"

namespace polystep {
namespace {

// The statements are in shared/in_place_merge.cpp, since the faulty versions run most of them too.
void addInPlace(Recorder& run, const Operands& operands) {
    const InPlaceMerge merge = beginInPlaceMerge(run, operands);
    while (bothRemain(run, "loop", merge.p, merge.q)) {
        if (spliceUnlike(run, merge))
            continue;
        foldIntoA(run, merge);
        if (cancelledInA(run, merge)) {
            unlinkFromA(run, merge);
            freeFromA(run, merge);
        } else {
            keepInA(run, merge, "keep-both");
        }
        freeFromB(run, merge);
        resumeInA(run, merge);
        resumeInB(run, merge, "next-b");
    }
    endInPlaceMerge(run, merge);
}

} // namespace

Method addInPlaceMethod() {
    return {.id = "add-in-place",
            .operation = Operation::Add,
            .title = MethodText::mark("A + B, in place, with headers"),
            .cost = MethodText::mark("O(m + n) time, and O(1) extra memory: no node is made."),
            .answer = "A + B",
            .soFar = MethodText::mark("A now"),
            .shape = Shape::Header,
            .usesUp = true,
            .drive = DriveRules::InPlace,
            .run = addInPlace,
            .examples = {{MethodText::mark("Linking B into A"),
                          MethodText::mark("The nodes stay still; only the arrows change."),
                          "5 + 2x + x^6 + 8x^15", "-2x + 3x^6 + 4x^8", Order::Ascending},
                         {MethodText::mark("Many terms are left over"),
                          MethodText::mark("One link attaches all the rest of B."), "x^6 - 2x^4",
                          "x^5 - 2x^4 + 3x^2 - x + 1"}}};
}

} // namespace polystep
