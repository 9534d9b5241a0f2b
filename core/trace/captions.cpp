#include "core/trace/captions.h"

#include "core/algebra/difference.h"
#include "core/algebra/printing.h"
#include "core/base/text.h"

namespace polystep {
namespace {

QString argText(const Trace& trace, const CaptionArg& arg) {
    const Style style = labelStyle(trace.variable);
    switch (arg.kind) {
    case CaptionArg::Kind::Integer:
        return toText(Coef(arg.first), style);
    case CaptionArg::Kind::Number:
        return toText(trace.numbers[arg.first], style);
    case CaptionArg::Kind::Operand:
        return operandText(trace.numbers[arg.first]);
    case CaptionArg::Kind::Term:
        return termText(trace, {arg.first, arg.second});
    case CaptionArg::Kind::Power:
        return powerText(trace.variable, arg.first);
    case CaptionArg::Kind::Name:
        return trace.variables[arg.first].name;
    case CaptionArg::Kind::List:
        return trace.variables[arg.first].list;
    case CaptionArg::Kind::Phrase:
    case CaptionArg::Kind::Sentence:
        return StepText::of(trace.phrases[arg.first]);
    case CaptionArg::Kind::String:
        break;
    }
    return trace.strings[arg.first];
}

/// Unlike QString::arg, this lets a text leave arguments out.
QString filledIn(const Trace& trace, std::span<const CaptionArg> args, const char* marked) {
    const QString pattern = StepText::of(marked);
    QString text;
    for (qsizetype i = 0; i < pattern.size(); ++i) {
        const int index = pattern[i] == '%' && i + 1 < pattern.size() ? pattern[i + 1].digitValue() : 0;
        if (index >= 1 && size_t(index) <= args.size()) {
            text += argText(trace, args[index - 1]);
            ++i;
        } else {
            text += pattern[i];
        }
    }
    return text;
}

QString leakText(const Trace& trace, int step) {
    const auto events = trace.eventsOf(step);
    const auto lost = std::ranges::count(events, EventKind::Lose, &Event::kind);
    if (lost == 0)
        return {};
    if (lost > 1)
        return StepText::tr("Leak: nothing reaches %n nodes any more, so they can never be freed.", nullptr,
                            int(lost));
    const NodeId node = std::ranges::find(events, EventKind::Lose, &Event::kind)->node();
    if (trace.nodes[node].kind == NodeKind::Header)
        return StepText::tr("Leak: nothing reaches the header node any more, so it can never be freed.");
    return StepText::tr("Leak: nothing reaches the node %1 any more, so it can never be freed.")
        .arg(termText(trace, State(trace, step).fields(node)));
}

QString verdictText(const Trace& trace) {
    const QStringList wrong = differences(finalResult(trace), *trace.expected, labelStyle(trace.variable));
    if (!wrong.isEmpty())
        return StepText::tr("The result is wrong: %1.").arg(wrong.join(StepText::tr("; ")));
    return trace.faults.empty() ? StepText::tr("On these operands the result is right.")
                                : StepText::tr("The result is right, but nodes have leaked.");
}

} // namespace

QString captionOf(const Trace& trace, int step) {
    const auto args = trace.argsOf(step);
    QStringList sentences = {filledIn(trace, args, trace.steps[step].text)};
    for (size_t i = 0; i < args.size(); ++i)
        if (args[i].kind == CaptionArg::Kind::Sentence)
            sentences += filledIn(trace, args.subspan(i + 1), trace.phrases[args[i].first]);
    sentences += leakText(trace, step);
    if (step == trace.lastStep() && trace.expected && !trace.fatalFault())
        sentences += verdictText(trace);
    sentences.removeAll(QString());
    return sentences.join(' ');
}

QString noteOf(const Trace& trace, int step) {
    return trace.steps[step].note ? filledIn(trace, trace.argsOf(step), trace.steps[step].note) : QString();
}

QString termText(const Trace& trace, const Fields& fields) {
    const Style style = labelStyle(trace.variable);
    if (fields.coef == unsetNumber)
        return fields.exp == unsetExp ? "?" : '?' + powerText(trace.variable, fields.exp);
    if (fields.exp == unsetExp)
        return toText(trace.numbers[fields.coef], style) + trace.variable + "^?";
    return toText(Term{trace.numbers[fields.coef], fields.exp}, style);
}

} // namespace polystep
