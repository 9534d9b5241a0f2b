#include "core/program/program_captions.h"

#include "core/base/text.h"
#include "core/program/fault_texts.h"

namespace polystep {
namespace {

/// Writes the caption of one step, a sentence at a time.
class StepNarrator {
public:
    StepNarrator(RecordedProgram& recorded, int step)
        : m_recorded(recorded), m_trace(recorded.trace), m_facts(recorded.steps[step]), m_step(step),
          m_before(m_trace, step - 1), m_after(m_trace, step) {}

    void narrate(const QStringList& closing) {
        open();
        if (m_facts.kind != StepKind::Skip) {
            tellOfNodes();
            tellOfVariables();
            tellOfFrees();
        }
        if (m_untold)
            say(StepText::mark("The picture shows the other changes."));
        if (!m_facts.printed.isEmpty())
            say(StepText::mark("It prints \"%1\"."), {string(printedText())});
        close();
        for (const QString& sentence : closing)
            say("%1", {string(sentence)});
        m_trace.steps[m_step].argEnd = int(m_trace.args.size());
    }

private:
    CaptionArg string(const QString& text) {
        m_trace.strings += text;
        return {CaptionArg::Kind::String, int(m_trace.strings.size()) - 1};
    }

    CaptionArg phrase(const char* text, CaptionArg::Kind kind = CaptionArg::Kind::Phrase) {
        const auto index = size_t(std::ranges::find(m_trace.phrases, text) - m_trace.phrases.begin());
        if (index == m_trace.phrases.size())
            m_trace.phrases.push_back(text);
        return {kind, int(index)};
    }

    void say(const char* text, std::initializer_list<CaptionArg> args = {}) {
        if (m_sentences++ == 0)
            m_trace.steps[m_step].text = text;
        else
            m_trace.args += phrase(text, CaptionArg::Kind::Sentence);
        m_trace.args += args;
    }

    void tell(const char* text, std::initializer_list<CaptionArg> args = {}) {
        constexpr int mostSentences = 5;
        if (m_sentences < mostSentences)
            say(text, args);
        else
            m_untold = true;
    }

    static bool isFilled(const Fields& fields) {
        return fields.coef != unsetNumber && fields.exp != unsetExp;
    }
    bool isNew(NodeId node) const { return m_trace.nodes[node].born == m_step; }
    bool isHeader(NodeId node) const { return m_trace.nodes[node].kind == NodeKind::Header; }

    CaptionArg nodeArg(NodeId node, const State& state) {
        const Fields fields = state.fields(node);
        return state.isFreed(node) ? phrase(StepText::mark("a freed node"))
               : isHeader(node)    ? phrase(StepText::mark("the header node"))
               : isFilled(fields)  ? CaptionArg{CaptionArg::Kind::Term, fields.coef, fields.exp}
                                   : phrase(StepText::mark("the new node"));
    }

    QString printedText() const {
        constexpr int mostCharacters = 60;
        QString text = m_facts.printed.left(mostCharacters).replace('\n', "\\n");
        std::ranges::replace_if(
            text, [](QChar c) { return c.category() == QChar::Other_Control; }, QChar(' '));
        return m_facts.printed.size() > mostCharacters ? text + QChar(0x2026) : text;
    }

    void open() {
        if (m_facts.kind == StepKind::Start)
            say(StepText::mark("The program starts."));
        else if (m_facts.kind == StepKind::Enter)
            say(StepText::mark("%1 begins."), {string(m_facts.function)});
        else if (m_facts.kind == StepKind::Jump)
            say(StepText::mark("The program jumps out of this call, as when an exception is thrown."));
        else if (m_facts.kind == StepKind::Skip)
            say(StepText::mark("This loop turns so often that the rest of it is shown as one step."));
        else if (m_facts.kind == StepKind::Unrecorded)
            say(StepText::mark(
                "From here on the program runs without being recorded, so the picture stays as it is."));
        else if (m_facts.kind == StepKind::Leave)
            tellOfReturn();
        for (const FieldMention& mention : m_facts.mentions)
            if (const Fields fields = m_after.fields(mention.node);
                isFilled(fields) && m_facts.printed.isEmpty())
                tell(StepText::mark("%1 is %2."),
                     {string(mention.text), mention.exponent
                                                ? CaptionArg{CaptionArg::Kind::Integer, fields.exp}
                                                : CaptionArg{CaptionArg::Kind::Number, fields.coef}});
    }

    void tellOfReturn() {
        const CaptionArg function = string(m_facts.function);
        if (!m_facts.returned)
            say(StepText::mark("%1 returns."), {function});
        else if (*m_facts.returned >= 0)
            say(StepText::mark("%1 returns a pointer to %2."),
                {function, nodeArg(*m_facts.returned, m_after)});
        else
            say(*m_facts.returned == nullNode ? StepText::mark("%1 returns NULL.")
                                              : StepText::mark("%1 returns garbage."),
                {function});
    }

    void close() {
        switch (m_facts.kind) {
        case StepKind::Turn:
            return say(StepText::mark("A turn of the loop begins."));
        case StepKind::Ends:
            return say(StepText::mark("The loop ends."));
        case StepKind::Calls:
            return say(StepText::mark("This line calls %1."), {string(m_facts.function)});
        case StepKind::End:
            return say(StepText::mark("main returns."));
        case StepKind::Exit:
            return say(StepText::mark("The program ends."));
        case StepKind::Stopped:
            return say(StepText::mark("The program is stopped here."));
        case StepKind::Fault:
            return say(faultSentence(m_recorded.faultKind, !m_recorded.faultDetail.isEmpty()),
                       {string(m_recorded.faultDetail)});
        default:
            if (m_facts.nextLine > 0 &&
                (m_sentences == 0 || (!m_facts.mentions.empty() && m_facts.printed.isEmpty())))
                say(StepText::mark("The program goes on to line %1."),
                    {string(QString::number(m_facts.nextLine))});
            else if (m_sentences == 0)
                say(StepText::mark("Nothing in the picture changes."));
        }
    }

    void tellOfNodes() {
        for (const Event& event : m_trace.eventsOf(m_step)) {
            if (!event.setsFields())
                continue;
            const NodeId node = event.node();
            if (event.kind == EventKind::Alloc)
                tellOfNewNode(node);
            else if (event.kind == EventKind::Write && !isNew(node))
                tellOfFields(node);
            else if (event.kind == EventKind::Link && event.fields().next >= 0)
                tell(StepText::mark("The link of %1 now leads to %2."),
                     {nodeArg(node, m_after), nodeArg(event.fields().next, m_after)});
            else if (event.kind == EventKind::Link && !isNew(node))
                tell(event.fields().next == nullNode ? StepText::mark("The link of %1 is now NULL.")
                                                     : StepText::mark("The link of %1 now holds garbage."),
                     {nodeArg(node, m_after)});
        }
    }

    void tellOfNewNode(NodeId node) {
        if (isHeader(node))
            tell(StepText::mark("A header node is made."));
        else if (const Fields fields = m_after.fields(node); isFilled(fields))
            tell(StepText::mark("A new node holds %1."),
                 {CaptionArg{CaptionArg::Kind::Term, fields.coef, fields.exp}});
        else
            tell(fields == Fields() ? StepText::mark("A new node is made, with its fields not set yet.")
                                    : StepText::mark("A new node is made."));
    }

    void tellOfFields(NodeId node) {
        const Fields old = m_before.fields(node), fields = m_after.fields(node);
        if (old.coef != fields.coef && fields.coef != unsetNumber)
            tell(StepText::mark("The coefficient of %1 becomes %2."),
                 {nodeArg(node, m_before), {CaptionArg::Kind::Number, fields.coef}});
        if (old.exp != fields.exp && fields.exp != unsetExp)
            tell(StepText::mark("The exponent of %1 becomes %2."),
                 {nodeArg(node, m_before), {CaptionArg::Kind::Integer, fields.exp}});
    }

    /// A caller's variable that the running function changes through a pointer is told of under that name
    /// only.
    bool isToldOtherwise(const Event& move) const {
        return m_trace.variables[move.variable()].frame != m_after.frame() &&
               std::ranges::any_of(m_trace.eventsOf(m_step), [&](const Event& other) {
                   return other.kind == EventKind::Move && other.value() == move.value() &&
                          m_trace.variables[other.variable()].frame == m_after.frame();
               });
    }

    void tellOfVariables() {
        for (const Event& event : m_trace.eventsOf(m_step)) {
            if (event.kind != EventKind::Move || isToldOtherwise(event))
                continue;
            const CaptionArg name = {CaptionArg::Kind::Name, event.variable()};
            const bool first = m_recorded.variables[event.variable()].from == m_step;
            if (!m_trace.variables[event.variable()].isPointer())
                tell(first ? StepText::mark("%1 is %2.") : StepText::mark("%1 becomes %2."),
                     {name, {CaptionArg::Kind::Number, event.value()}});
            else if (event.value() >= 0)
                tell(first ? StepText::mark("%1 points at %2.") : StepText::mark("%1 now points at %2."),
                     {name, nodeArg(event.value(), m_after)});
            else if (event.value() == nullNode)
                tell(first ? StepText::mark("%1 is NULL.") : StepText::mark("%1 is now NULL."), {name});
            else
                tell(first ? StepText::mark("%1 is not set yet.")
                           : StepText::mark("%1 now holds garbage, which is neither a node nor NULL."),
                     {name});
        }
    }

    void tellOfFrees() {
        for (const Event& event : m_trace.eventsOf(m_step))
            if (event.kind == EventKind::Free)
                tell(m_recorded.nodes[event.node()].inVariable
                         ? StepText::mark("The variable that held %1 is gone.")
                         : StepText::mark("The memory of %1 is freed."),
                     {nodeArg(event.node(), m_before)});
    }

    const RecordedProgram& m_recorded;
    Trace& m_trace;
    const StepFacts& m_facts;
    int m_step;
    State m_before, m_after;
    int m_sentences = 0;
    bool m_untold = false;
};

} // namespace

void narrateProgram(RecordedProgram& recorded, const QStringList& closing) {
    for (int step = 0; step <= recorded.trace.lastStep(); ++step)
        StepNarrator(recorded, step).narrate(step == recorded.trace.lastStep() ? closing : QStringList());
}

} // namespace polystep
