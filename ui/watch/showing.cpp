#include "ui/watch/showing.h"

#include "core/algebra/printing.h"
#include "core/base/text.h"
#include "core/program/program.h"
#include "core/trace/state.h"
#include "ui/base/heavy.h"

namespace polystep {

Showing showingOf(const Job& job, Arrangement arrangement, Progress* progress) {
    return showingOf(job, recordTrace(job, progress), arrangement);
}

Showing showingOf(const Job& job, Trace trace, Arrangement arrangement) {
    const Method& method = *job.method;
    Showing showing;
    if (trace.outcome.changes)
        showing.answer = shareHeavy(trace.expected ? *trace.expected : finalResult(trace));
    // What is built from the typed terms is A itself.
    if (!method.readsTyped)
        showing.a = shareHeavy(job.a.terms);
    if (method.second == Second::Polynomial)
        showing.b = shareHeavy(job.b.terms);
    showing.answerName = Text::of(method.answer);
    showing.soFarName = method.soFar ? Text::of(method.soFar) : QString();
    showing.title = Text::of(method.title);
    showing.stage = shareHeavy(Stage(shareHeavy(std::move(trace)), arrangement));
    return showing;
}

Showing showingOf(const ProgramRun& run) {
    const auto shared = [](const std::optional<Polynomial>& terms) {
        return terms ? std::make_shared<const Polynomial>(*terms) : nullptr;
    };
    const bool hasResult = run.trace->outcome.pointer != noVariable || !run.trace->outcome.heads.empty();
    // Not called the answer: it is what the program came to, right or wrong.
    return {std::make_shared<const Stage>(run.trace, Arrangement::LinedUp),
            shared(run.a),
            shared(run.b),
            hasResult ? shared(finalResult(*run.trace)) : nullptr,
            Text::tr("its final result"),
            hasResult ? Text::tr("result so far") : QString(),
            run.fileNames.join(", ")};
}

std::vector<ChartCurve> curvesOf(const Showing& showing, const Theme& theme, const SharedPolynomial& soFar,
                                 const SharedPolynomial& term) {
    using Line = ChartCurve::Line;
    const bool alone = !showing.trace().outcome.changes;
    std::vector<ChartCurve> curves = {
        {"A", showing.a, theme.a, alone ? Line::Solid : Line::Thin, true, alone},
        {"B", showing.b, theme.b, Line::Thin},
        {showing.answerName, showing.answer, theme.result, Line::Dashed, true, true},
        {showing.soFarName, soFar, theme.result, Line::Bold, false},
        {term ? toText(*term, labelStyle(showing.trace().variable)) : QString(), term, theme.scratch,
         Line::Dotted, false, false, false}};
    std::erase_if(curves, [](const ChartCurve& curve) { return !curve.terms; });
    return curves;
}

SharedPolynomial soFarAt(const Showing& showing, int step) {
    if (!showing.trace().outcome.changes || showing.soFarName.isEmpty())
        return nullptr;
    return shareHeavy(State(showing.trace(), step).result());
}

SharedPolynomial termOfNode(const Trace& trace, int step, NodeId node) {
    const State state(trace, step);
    if (node < 0 || !state.exists(node) || state.isFreed(node) || trace.nodes[node].kind == NodeKind::Header)
        return nullptr;
    const Fields fields = state.fields(node);
    if (fields.coef == unsetNumber || fields.exp == unsetExp)
        return nullptr;
    return std::make_shared<const Polynomial>(Polynomial{{trace.numbers[fields.coef], fields.exp}});
}

SharedPolynomial joiningTerm(const Trace& trace, int step) {
    if (step == 0)
        return nullptr;
    const State before(trace, step - 1);
    for (const Event& event : trace.eventsOf(step)) {
        if (event.kind == EventKind::Alloc || event.kind == EventKind::Write)
            return termOfNode(trace, step, event.subject);
        // A node of another list is spliced into this one.
        if (event.kind == EventKind::Link && event.target >= 0 && before.exists(event.subject) &&
            trace.nodes[event.target].role > trace.nodes[event.subject].role &&
            event.target != before.fields(event.subject).next)
            return termOfNode(trace, step, event.target);
    }
    return nullptr;
}

std::optional<ChartPoint> evaluatedPoint(const Trace& trace, int step) {
    const Outcome& outcome = trace.outcome;
    if (!outcome.x || !outcome.value || step != trace.lastStep())
        return std::nullopt;
    return ChartPoint{
        *outcome.x, *outcome.value,
        QString("A(%1) = %2").arg(toText(*outcome.x, labelStyle()), toText(*outcome.value, labelStyle()))};
}

} // namespace polystep
