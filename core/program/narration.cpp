#include "core/program/narration.h"

#include "core/base/text.h"
#include "core/program/fault_texts.h"

namespace polystep {
namespace {

/// Writes the caption of one step, a sentence at a time.
class StepNarrator {
public:
    StepNarrator(Story& story, int step)
        : m_story(story), m_trace(story.trace), m_facts(story.steps[step]), m_step(step),
          m_before(m_trace, step - 1), m_after(m_trace, step) {}

    void narrate(const QStringList& closing) {
        open();
        if (m_facts.beat != Beat::Skip) {
            tellOfNodes();
            tellOfVariables();
            tellOfFrees();
        }
        if (m_untold)
            say(Text::mark("The picture shows the other changes."));
        if (!m_facts.printed.isEmpty())
            say(Text::mark("It prints \"%1\"."), {string(printedText())});
        close();
        for (const QString& sentence : closing)
            say("%1", {string(sentence)});
        m_trace.steps[m_step].argEnd = int(m_trace.args.size());
    }

private:
    Arg string(const QString& text) {
        m_trace.strings += text;
        return {Arg::Kind::String, int(m_trace.strings.size()) - 1};
    }

    Arg phrase(const char* text, Arg::Kind kind = Arg::Kind::Phrase) {
        const auto index = size_t(std::ranges::find(m_trace.phrases, text) - m_trace.phrases.begin());
        if (index == m_trace.phrases.size())
            m_trace.phrases.push_back(text);
        return {kind, int(index)};
    }

    void say(const char* text, std::initializer_list<Arg> args = {}) {
        if (m_sentences++ == 0)
            m_trace.steps[m_step].text = text;
        else
            m_trace.args += phrase(text, Arg::Kind::Sentence);
        m_trace.args += args;
    }

    void tell(const char* text, std::initializer_list<Arg> args = {}) {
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

    Arg nodeArg(NodeId node, const State& state) {
        const Fields fields = state.fields(node);
        return state.isFreed(node) ? phrase(Text::mark("a freed node"))
               : isHeader(node)    ? phrase(Text::mark("the header node"))
               : isFilled(fields)  ? Arg{Arg::Kind::Term, fields.coef, fields.exp}
                                   : phrase(Text::mark("the new node"));
    }

    QString printedText() const {
        constexpr int mostCharacters = 60;
        QString text = m_facts.printed.left(mostCharacters).replace('\n', "\\n");
        std::ranges::replace_if(
            text, [](QChar c) { return c.category() == QChar::Other_Control; }, QChar(' '));
        return m_facts.printed.size() > mostCharacters ? text + QChar(0x2026) : text;
    }

    void open() {
        if (m_facts.beat == Beat::Start)
            say(Text::mark("The program starts."));
        else if (m_facts.beat == Beat::Enter)
            say(Text::mark("%1 begins."), {string(m_facts.function)});
        else if (m_facts.beat == Beat::Jump)
            say(Text::mark("The program jumps out of this call, as when an exception is thrown."));
        else if (m_facts.beat == Beat::Skip)
            say(Text::mark("This loop turns so often that the rest of it is shown as one step."));
        else if (m_facts.beat == Beat::Unrecorded)
            say(Text::mark(
                "From here on the program runs without being recorded, so the picture stays as it is."));
        else if (m_facts.beat == Beat::Leave)
            tellOfReturn();
        for (const Mention& mention : m_facts.mentions)
            if (const Fields fields = m_after.fields(mention.node);
                isFilled(fields) && m_facts.printed.isEmpty())
                tell(Text::mark("%1 is %2."),
                     {string(mention.text), mention.exponent ? Arg{Arg::Kind::Integer, fields.exp}
                                                             : Arg{Arg::Kind::Number, fields.coef}});
    }

    void tellOfReturn() {
        const Arg function = string(m_facts.function);
        if (!m_facts.returned)
            say(Text::mark("%1 returns."), {function});
        else if (*m_facts.returned >= 0)
            say(Text::mark("%1 returns a pointer to %2."), {function, nodeArg(*m_facts.returned, m_after)});
        else
            say(*m_facts.returned == nullNode ? Text::mark("%1 returns NULL.")
                                              : Text::mark("%1 returns garbage."),
                {function});
    }

    void close() {
        switch (m_facts.beat) {
        case Beat::Turn:
            return say(Text::mark("A turn of the loop begins."));
        case Beat::Ends:
            return say(Text::mark("The loop ends."));
        case Beat::Calls:
            return say(Text::mark("This line calls %1."), {string(m_facts.function)});
        case Beat::End:
            return say(Text::mark("main returns."));
        case Beat::Exit:
            return say(Text::mark("The program ends."));
        case Beat::Stopped:
            return say(Text::mark("The program is stopped here."));
        case Beat::Fault:
            return say(faultSentence(m_story.faultKind, !m_story.faultDetail.isEmpty()),
                       {string(m_story.faultDetail)});
        default:
            if (m_facts.nextLine > 0 &&
                (m_sentences == 0 || (!m_facts.mentions.empty() && m_facts.printed.isEmpty())))
                say(Text::mark("The program goes on to line %1."),
                    {string(QString::number(m_facts.nextLine))});
            else if (m_sentences == 0)
                say(Text::mark("Nothing in the picture changes."));
        }
    }

    void tellOfNodes() {
        for (const Event& event : m_trace.eventsOf(m_step)) {
            const NodeId node = event.subject;
            if (event.kind == EventKind::Alloc)
                tellOfNewNode(node);
            else if (event.kind == EventKind::Write && !isNew(node))
                tellOfFields(node);
            else if (event.kind == EventKind::Link && event.target >= 0)
                tell(Text::mark("The link of %1 now leads to %2."),
                     {nodeArg(node, m_after), nodeArg(event.target, m_after)});
            else if (event.kind == EventKind::Link && !isNew(node))
                tell(event.target == nullNode ? Text::mark("The link of %1 is now NULL.")
                                              : Text::mark("The link of %1 now holds garbage."),
                     {nodeArg(node, m_after)});
        }
    }

    void tellOfNewNode(NodeId node) {
        if (isHeader(node))
            tell(Text::mark("A header node is made."));
        else if (const Fields fields = m_after.fields(node); isFilled(fields))
            tell(Text::mark("A new node holds %1."), {Arg{Arg::Kind::Term, fields.coef, fields.exp}});
        else
            tell(fields == Fields() ? Text::mark("A new node is made, with its fields not set yet.")
                                    : Text::mark("A new node is made."));
    }

    void tellOfFields(NodeId node) {
        const Fields old = m_before.fields(node), fields = m_after.fields(node);
        if (old.coef != fields.coef && fields.coef != unsetNumber)
            tell(Text::mark("The coefficient of %1 becomes %2."),
                 {nodeArg(node, m_before), {Arg::Kind::Number, fields.coef}});
        if (old.exp != fields.exp && fields.exp != unsetExp)
            tell(Text::mark("The exponent of %1 becomes %2."),
                 {nodeArg(node, m_before), {Arg::Kind::Integer, fields.exp}});
    }

    /// A caller's variable that the running function changes through a pointer is told of under that name
    /// only.
    bool isToldOtherwise(const Event& move) const {
        return m_trace.variables[move.subject].frame != m_after.frame() &&
               std::ranges::any_of(m_trace.eventsOf(m_step), [&](const Event& other) {
                   return other.kind == EventKind::Move && other.target == move.target &&
                          m_trace.variables[other.subject].frame == m_after.frame();
               });
    }

    void tellOfVariables() {
        for (const Event& event : m_trace.eventsOf(m_step)) {
            if (event.kind != EventKind::Move || isToldOtherwise(event))
                continue;
            const Arg name = {Arg::Kind::Name, event.subject};
            const bool first = m_story.variables[event.subject].from == m_step;
            if (!m_trace.variables[event.subject].isPointer())
                tell(first ? Text::mark("%1 is %2.") : Text::mark("%1 becomes %2."),
                     {name, {Arg::Kind::Number, event.target}});
            else if (event.target >= 0)
                tell(first ? Text::mark("%1 points at %2.") : Text::mark("%1 now points at %2."),
                     {name, nodeArg(event.target, m_after)});
            else if (event.target == nullNode)
                tell(first ? Text::mark("%1 is NULL.") : Text::mark("%1 is now NULL."), {name});
            else
                tell(first ? Text::mark("%1 is not set yet.")
                           : Text::mark("%1 now holds garbage, which is neither a node nor NULL."),
                     {name});
        }
    }

    void tellOfFrees() {
        for (const Event& event : m_trace.eventsOf(m_step))
            if (event.kind == EventKind::Free)
                tell(m_story.nodes[event.subject].inVariable
                         ? Text::mark("The variable that held %1 is gone.")
                         : Text::mark("The memory of %1 is freed."),
                     {nodeArg(event.subject, m_before)});
    }

    const Story& m_story;
    Trace& m_trace;
    const StepFacts& m_facts;
    int m_step;
    State m_before, m_after;
    int m_sentences = 0;
    bool m_untold = false;
};

} // namespace

void narrateStory(Story& story, const QStringList& closing) {
    for (int step = 0; step <= story.trace.lastStep(); ++step)
        StepNarrator(story, step).narrate(step == story.trace.lastStep() ? closing : QStringList());
}

} // namespace polystep
