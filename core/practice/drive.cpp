#include "core/practice/drive.h"

#include "core/methods/shared/lists.h"
#include "core/trace/state.h"

namespace polystep {
namespace {

/// The student's variables on the recording heap.
struct DriveVariables {
    std::map<DrivePointer, Pointer> pointers;
    std::optional<GrowingList> result;
};

DriveVariables declareDriveVariables(Recorder& run, const Operands& operands, const DriveMemory& memory) {
    const bool inPlace = memory.rules == DriveRules::InPlace;
    const Pointer A = buildList(run, "A", Role::A, operands.a, {run.addLane({true}), -1}, inPlace);
    const Pointer B =
        buildList(run, "B", Role::B, operands.b,
                  {run.addLane({true, inPlace ? TagSide::Below : TagSide::Above}), -1}, inPlace);
    DriveVariables variables;
    if (inPlace) {
        variables.pointers.emplace(DrivePointer::Prev, declareTrailing(run, "prev", A));
        variables.pointers.emplace(DrivePointer::Spare, declareTrailing(run, "t", B));
    } else {
        variables.result.emplace(declareGrowing(run, "result", {run.addLane({true, TagSide::Below}), -1}));
        variables.result->head = null;
        variables.result->tail = null;
    }
    variables.pointers.emplace(DrivePointer::P, declarePointer(run, "p", A));
    variables.pointers.emplace(DrivePointer::Q, declarePointer(run, "q", B));
    for (const auto& [name, pointer] : variables.pointers)
        pointer = Ref{&run.heap(), memory.at(name)};
    run.outcome().pointer = (inPlace ? A : variables.result->head).variable();
    run.outcome().header = inPlace;
    run.trace().layoutHints.minColumns = int(memory.answer.size());
    return variables;
}

void perform(Recorder& run, DriveVariables& variables, const DriveMemory& memory, const Move& move,
             bool sound) {
    Heap& heap = run.heap();
    const NodeId like = move.kind == Move::Kind::Write
                            ? memory.nodeOf(!memory.nodes[move.node].ofA, memory.nodes[move.node].term.exp)
                            : nullNode;
    switch (move.kind) {
    case Move::Kind::Point:
        if (variables.result && sound)
            for (NodeId node = memory.at(move.pointer); node != move.target; node = memory.nodes[node].next)
                run.consume(node);
        variables.pointers.at(move.pointer) = Ref{&heap, move.target};
        break;
    case Move::Kind::Append:
        append(run, *variables.result,
               {&heap, heap.store(move.term.coef), sound ? memory.nodeOf(true, move.term.exp) : nullNode,
                sound ? memory.nodeOf(false, move.term.exp) : nullNode},
               {move.term.exp});
        break;
    case Move::Kind::Link:
        heap.link(move.node, move.target);
        break;
    case Move::Kind::Write:
        Ref {
            &heap, move.node
        } -> coef = Number{&heap, heap.store(move.term.coef), sound ? like : nullNode};
        break;
    case Move::Kind::Free:
        heap.free(move.node);
        break;
    }
}

} // namespace

Drive::Drive(const Job& job)
    : m_rules(job.method->drive == DriveRules::InPlace ? inPlaceRules() : copyingRules()) {
    if (job.a.terms.size() > mostTerms || job.b.terms.size() > mostTerms)
        throw Refusal(PracticeText::tr("Drive takes up to 40 terms in each operand."));
    m_operands = operandsOf(job);
    m_memories.emplace_back(job.method->drive, m_operands, finalResult(recordTrace(job)), job.order,
                            variableOf(job));
}

MoveVerdict Drive::play(const Move& move) {
    if (isHarmed())
        return impossible(PracticeText::tr("Undo the harmful move first."));
    if (isDone())
        return impossible(PracticeText::tr("The result is complete."));
    MoveVerdict ruling = m_rules.judge(memory(), move);
    if (!ruling.possible)
        return ruling;
    if (ruling.verdict.mistake) {
        ++m_mistakes[*ruling.verdict.mistake];
        m_missed.insert(m_turns.size());
    }
    m_memories.push_back(memory().after(move));
    m_turns.push_back({move, ruling.verdict.mistake.has_value()});
    return ruling;
}

void Drive::undo() {
    if (!canUndo())
        return;
    m_turns.pop_back();
    m_memories.pop_back();
}

std::optional<Advice> Drive::hint() {
    if (isHarmed() || isDone())
        return std::nullopt;
    m_aided.insert(m_turns.size());
    // Advice is given only if following it all the way is seen to finish.
    DriveMemory ahead = memory();
    for (size_t moves = 0; !m_rules.isDone(ahead); ++moves) {
        const std::optional<Advice> advice = m_rules.advise(ahead);
        if (!advice || moves > 12 * ahead.nodes.size())
            return std::nullopt;
        ahead = ahead.after(advice->move);
    }
    return m_rules.advise(memory());
}

void Drive::showMe() {
    if (const std::optional<Advice> advice = hint())
        play(advice->move);
    else if (!isDone())
        undo();
}

Score Drive::score() const {
    Score score = {.asked = int(m_turns.size()) - (isHarmed() ? 1 : 0), .mistakes = m_mistakes};
    for (size_t turn = 0; turn < size_t(score.asked); ++turn) {
        score.skipped += m_aided.contains(turn) ? 1 : 0;
        score.earned += m_aided.contains(turn) || m_missed.contains(turn) ? 0 : 1;
    }
    return score;
}

Trace Drive::trace() const {
    const bool inPlace = memory().rules == DriveRules::InPlace;
    Listing listing = {{inPlace ? "Node *prev = A, *p = A->next, *q = B->next, *t = NULL;"
                                : "Node *p = A, *q = B, *result = NULL, *tail = NULL;"},
                       {}};
    for (size_t turn = 0; turn < m_turns.size(); ++turn)
        listing.lines += m_memories[turn].code(m_turns[turn].move);

    return Recorder(listing, memory().order, memory().variable).record([&](Recorder& run) {
        DriveVariables variables = declareDriveVariables(run, m_operands, m_memories.front());
        run.phase(StepText::mark("your moves"));
        run.stepAtLine(
            1, inPlace
                   ? StepText::mark("You are the algorithm: merge B into A, and free each node that is not "
                                    "needed. Drag a tag, or the dot of a link. t is a spare pointer.")
                   : StepText::mark("You are the algorithm: build the result in order. Drag p or q along its "
                                    "list, and drag a term down to append it."));
        for (size_t turn = 0; turn < m_turns.size(); ++turn) {
            run.atLine(int(turn) + 2);
            perform(run, variables, m_memories[turn], m_turns[turn].move, !m_turns[turn].harmful);
            run.trace().args.append(
                run.string(m_rules.judge(m_memories[turn], m_turns[turn].move).verdict.reason));
            run.stepAtLine(int(turn) + 2, "%1");
        }
    });
}

} // namespace polystep
