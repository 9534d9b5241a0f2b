#include "core/practice/drive.h"

#include "core/methods/shared/lists.h"
#include "core/trace/state.h"

namespace polystep {
namespace {

/// The student's variables on the recording heap.
struct Driven {
    std::map<Hand, Pointer> hands;
    std::optional<Growing> result;
};

Driven setUpDriven(Recorder& run, const Operands& operands, const Board& board) {
    const bool inPlace = board.rules == DriveRules::InPlace;
    const Pointer A = buildList(run, "A", Role::A, operands.a, {run.addLane({true}), -1}, inPlace);
    const Pointer B =
        buildList(run, "B", Role::B, operands.b,
                  {run.addLane({true, inPlace ? TagSide::Below : TagSide::Above}), -1}, inPlace);
    Driven driven;
    if (inPlace) {
        driven.hands.emplace(Hand::Prev, declareTrailing(run, "prev", A));
        driven.hands.emplace(Hand::Spare, declareTrailing(run, "t", B));
    } else {
        driven.result.emplace(declareGrowing(run, "result", {run.addLane({true, TagSide::Below}), -1}));
        driven.result->head = null;
        driven.result->tail = null;
    }
    driven.hands.emplace(Hand::P, declarePointer(run, "p", A));
    driven.hands.emplace(Hand::Q, declarePointer(run, "q", B));
    for (const auto& [hand, pointer] : driven.hands)
        pointer = Ref{&run.heap(), board.at(hand)};
    run.outcome().pointer = (inPlace ? A : driven.result->head).variable();
    run.outcome().header = inPlace;
    run.trace().staging.minColumns = int(board.answer.size());
    return driven;
}

void perform(Recorder& run, Driven& driven, const Board& board, const Move& move, bool sound) {
    Heap& heap = run.heap();
    const NodeId like = move.kind == Move::Kind::Write
                            ? board.nodeOf(!board.nodes[move.node].ofA, board.nodes[move.node].term.exp)
                            : nullNode;
    switch (move.kind) {
    case Move::Kind::Point:
        if (driven.result && sound)
            for (NodeId node = board.at(move.hand); node != move.target; node = board.nodes[node].next)
                run.consume(node);
        driven.hands.at(move.hand) = Ref{&heap, move.target};
        break;
    case Move::Kind::Append:
        append(run, *driven.result,
               {&heap, heap.store(move.term.coef), sound ? board.nodeOf(true, move.term.exp) : nullNode,
                sound ? board.nodeOf(false, move.term.exp) : nullNode},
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
        throw Refusal(Text::tr("Drive takes up to 40 terms in each operand."));
    m_operands = operandsOf(job);
    m_boards.emplace_back(job.method->drive, m_operands, finalResult(recordTrace(job)), job.order,
                          variableOf(job));
}

Ruling Drive::play(const Move& move) {
    if (isHarmed())
        return impossible(Text::tr("Undo the harmful move first."));
    if (isDone())
        return impossible(Text::tr("The result is complete."));
    Ruling ruling = m_rules.judge(board(), move);
    if (!ruling.possible)
        return ruling;
    if (ruling.verdict.mistake) {
        ++m_mistakes[*ruling.verdict.mistake];
        m_missed.insert(m_turns.size());
    }
    m_boards.push_back(board().after(move));
    m_turns.push_back({move, ruling.verdict});
    return ruling;
}

void Drive::undo() {
    if (!canUndo())
        return;
    m_turns.pop_back();
    m_boards.pop_back();
}

std::optional<Advice> Drive::hint() {
    if (isHarmed() || isDone())
        return std::nullopt;
    m_aided.insert(m_turns.size());
    // Advice is given only if following it all the way is seen to finish.
    Board ahead = board();
    for (size_t moves = 0; !m_rules.isDone(ahead); ++moves) {
        const std::optional<Advice> advice = m_rules.advise(ahead);
        if (!advice || moves > 12 * ahead.nodes.size())
            return std::nullopt;
        ahead = ahead.after(advice->move);
    }
    return m_rules.advise(board());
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
    const bool inPlace = board().rules == DriveRules::InPlace;
    Listing listing = {{inPlace ? "Node *prev = A, *p = A->next, *q = B->next, *t = NULL;"
                                : "Node *p = A, *q = B, *result = NULL, *tail = NULL;"},
                       {}};
    for (size_t turn = 0; turn < m_turns.size(); ++turn)
        listing.lines += m_boards[turn].code(m_turns[turn].move);

    return Recorder(listing, board().order, board().variable).record([&](Recorder& run) {
        Driven driven = setUpDriven(run, m_operands, m_boards.front());
        run.phase(Text::mark("your moves"));
        run.stepAtLine(
            1, inPlace ? Text::mark("You are the algorithm: merge B into A, and free each node that is not "
                                    "needed. Drag a tag, or the dot of a link. t is a spare pointer.")
                       : Text::mark("You are the algorithm: build the result in order. Drag p or q along its "
                                    "list, and drag a term down to append it."));
        for (size_t turn = 0; turn < m_turns.size(); ++turn) {
            run.atLine(int(turn) + 2);
            perform(run, driven, m_boards[turn], m_turns[turn].move, !m_turns[turn].verdict.mistake);
            run.trace().args.append(run.string(m_turns[turn].verdict.reason));
            run.stepAtLine(int(turn) + 2, "%1");
        }
    });
}

} // namespace polystep
