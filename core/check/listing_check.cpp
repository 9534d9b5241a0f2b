#include "core/check/listing_check.h"

#include "core/base/language.h"
#include "core/check/trial_operands.h"
#include "core/interpreter/edited_listing.h"
#include "core/run/run.h"

namespace polystep {

CheckVerdict checkListing(const Method& method, const QString& text, Order order, Progress* progress) {
    const EditedListing listing(method, text, order);
    CheckVerdict verdict = {true};
    for (const Operands& operands : trialOperands(method, order, listing.takesFractions())) {
        checkCancelled(progress);
        ++verdict.tried;
        QString say;
        try {
            const std::optional<Flaw> flaw = listing.flawOn(operands);
            if (!flaw)
                continue;
            verdict.correct = false;
            verdict.trace = std::make_shared<const Trace>(listing.record(operands));
            verdict.step = flaw->step;
            say = ListingText::tr("It goes wrong at line %1.").arg(verdict.trace->steps[flaw->step].line) +
                  ' ' + flaw->say;
        } catch (const Refusal& refusal) {
            verdict.correct.reset();
            say = paragraphOf(
                {ListingText::tr("PolyStep cannot tell whether it is right."), refusal.message()});
        }
        verdict.a = toText(method.readsTyped ? operands.typed : operands.a);
        verdict.b = secondText(method, operands);
        verdict.say = (verdict.b.isEmpty() ? ListingText::tr("Try A = %1.").arg(verdict.a)
                                           : ListingText::tr("Try A = %1 and %2 = %3.")
                                                 .arg(verdict.a, secondName(method.second), verdict.b)) +
                      ' ' + say;
        return verdict;
    }
    verdict.say = ListingText::tr("It is right on all %n operands that were tried.", nullptr, verdict.tried);
    return verdict;
}

} // namespace polystep
