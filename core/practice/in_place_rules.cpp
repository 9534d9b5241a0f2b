#include "core/base/text.h"
#include "core/practice/arithmetic_verdict.h"
#include "core/practice/in_place.h"
#include "core/practice/rules.h"

#include <set>
#include <span>

namespace polystep {
namespace {

std::set<NodeId> reachedBy(const Board& board, std::span<const Hand> hands) {
    std::set<NodeId> reached;
    for (const Hand hand : hands)
        for (const NodeId node : board.chain(board.at(hand)))
            reached.insert(node);
    return reached;
}

NodeId firstUnreached(const Board& board) {
    const std::set<NodeId> reached = reachedBy(board, allHands);
    for (NodeId node = 0; node < NodeId(board.nodes.size()); ++node)
        if (board.isLive(node) && !reached.contains(node))
            return node;
    return nullNode;
}

/// A term that is not finished, and that no working pointer can still come to. The node just after a header
/// is not lost to them.
NodeId firstLeftBehind(const Board& board) {
    const std::vector<NodeId> finished = finishedPart(board);
    const std::set<NodeId> ahead = reachedBy(board, std::array{Hand::Prev, Hand::P, Hand::Q, Hand::Spare});
    for (NodeId node = 0; node < NodeId(board.nodes.size()); ++node)
        if (board.isLive(node) && !board.nodes[node].header && std::ranges::count(finished, node) == 0 &&
            !ahead.contains(node) && board.pathTo(node).isEmpty())
            return node;
    return nullNode;
}

Ruling judgePoint(const Board& board, const Move& move) {
    const QString name = handName(move.hand);
    const Board next = board.after(move);
    if (const NodeId behind = firstLeftBehind(next); behind >= 0 && firstLeftBehind(board) < 0)
        return harmful(
            Mistake::Skipped,
            Text::tr(
                "%1 has passed %2, which was not dealt with. There is no way back, so that term is skipped.")
                .arg(name, board.describe(behind)));
    const std::vector<NodeId> listA = board.chain(board.at(Hand::A));
    if (const size_t done = finishedPart(board).size() - 1;
        move.hand == Hand::Prev && std::ranges::count(listA, move.target) > 0 &&
        !board.nodes[move.target].header && done < board.answer.size() &&
        board.comesBefore(board.answer[done].exp, board.nodes[move.target].term.exp))
        return harmful(Mistake::Skipped, Text::tr("prev has passed the place of the term with exponent %1, "
                                                  "which is not finished. That term is skipped.")
                                             .arg(board.answer[done].exp));
    return accepted(Text::tr("%1 moves on to %2.").arg(name, board.describe(move.target)));
}

Ruling judgeLink(const Board& board, const Move& move) {
    const Board::Node& from = board.nodes[move.node];
    const QString source = board.describe(move.node);
    const QString target = board.describe(move.target);
    if (move.target >= 0) {
        const Board::Node& to = board.nodes[move.target];
        if (std::ranges::count(board.chain(move.target), move.node) > 0)
            return harmful(
                Mistake::Order,
                Text::tr("This link closes a cycle: following next from %1 now never reaches NULL.")
                    .arg(source));
        if (to.header)
            return harmful(Mistake::Order, Text::tr("A header holds no term, so no link may lead to it."));
        if (!from.header && from.term.exp == to.term.exp)
            return harmful(
                Mistake::LikeTerms,
                Text::tr("%1 and %2 are like terms. They must be added into one node, not linked in a row.")
                    .arg(source, target));
        if (!from.header && board.comesBefore(to.term.exp, from.term.exp))
            return harmful(Mistake::Order,
                           Text::tr("%2 belongs before %1, so this link puts the list out of order.")
                               .arg(source, target));
    }
    return accepted(Text::tr("The next of %1 now leads to %2.").arg(source, target));
}

Ruling judgeWrite(const Board& board, const Move& move) {
    const Board::Node& node = board.nodes[move.node];
    if (node.header)
        return impossible(Text::tr("A header node. It holds no term."));
    const NodeId like = likeNodeOf(board, move.node);
    if (like < 0 || node.counted || board.nodes[like].counted)
        return harmful(Mistake::Coefficient,
                       Text::tr("%1 had no like term left to add, so its coefficient had to stay.")
                           .arg(board.describe(move.node)));
    if (board.pathTo(like).isEmpty())
        return impossible(Text::tr("The program cannot see %1 until a pointer is on it, or just before it.")
                              .arg(board.describe(like)));
    const Term sum = {node.term.coef + board.nodes[like].term.coef, node.term.exp};
    if (const Verdict verdict =
            judgeTerm({Arithmetic::Add, node.term, board.nodes[like].term, sum}, {move.term.coef, sum.exp});
        verdict.mistake)
        return {verdict};
    return accepted(Text::tr("The node now holds %1, the sum of both like terms.").arg(board.describe(sum)));
}

Ruling judgeFree(const Board& board, NodeId node) {
    if (node == board.at(Hand::A))
        return harmful(Mistake::Memory, Text::tr("A's header is the start of the result. With it freed, the "
                                                 "caller is left with a dangling pointer."));
    if (!board.nodes[node].header && !isSpent(board, node))
        return harmful(Mistake::Memory,
                       Text::tr("The sum still needed %1. With its node freed, that term is lost.")
                           .arg(board.describe(node)));
    return accepted(Text::tr("The sum has no use for %1, so its node is freed.").arg(board.describe(node)));
}

Ruling judgeInPlace(const Board& board, const Move& move) {
    const bool points = move.kind == Move::Kind::Point;
    if (move.kind == Move::Kind::Append)
        return impossible(Text::tr("This method makes no node: every term of the sum already has one."));
    if (points && (move.hand == Hand::A || move.hand == Hand::B))
        return impossible(Text::tr("A and B stay on their headers."));
    if (!points && move.node < 0)
        return impossible(Text::tr("That pointer is NULL, so there is no node to work on."));
    for (const NodeId node : {move.node, move.target})
        if (board.pathTo(node).isEmpty())
            return impossible(
                Text::tr("The program cannot see %1 until a pointer is on it, or just before it.")
                    .arg(board.describe(node)));
    if (points ? board.at(move.hand) == move.target
               : move.kind == Move::Kind::Link && board.isLive(move.node) &&
                     board.nodes[move.node].next == move.target)
        return impossible(Text::tr("It points there already."));
    if (!points && !board.isLive(move.node))
        return harmful(Mistake::Freed,
                       move.kind == Move::Kind::Free
                           ? Text::tr("That node was already freed. Freeing it twice corrupts the heap.")
                           : Text::tr("That node is freed, so writing to it is a use after free."));
    if (move.target >= 0 && !board.isLive(move.target))
        return harmful(Mistake::Freed, Text::tr("That node is freed, so this makes a dangling pointer."));

    Ruling ruling = points                           ? judgePoint(board, move)
                    : move.kind == Move::Kind::Link  ? judgeLink(board, move)
                    : move.kind == Move::Kind::Write ? judgeWrite(board, move)
                                                     : judgeFree(board, move.node);
    const bool explained = !ruling.possible || (ruling.verdict.mistake && !points);
    if (const NodeId lost = firstUnreached(board.after(move)); lost >= 0 && !explained)
        return harmful(
            Mistake::Leak,
            Text::tr("That was the last pointer to %1, which is now unreachable. Keep hold of it first.")
                .arg(board.describe(lost)));
    return ruling;
}

bool isInPlaceDone(const Board& board) {
    const std::vector<NodeId> finished = finishedPart(board);
    return finished.size() == board.answer.size() + 1 && board.nodes[finished.back()].next == nullNode &&
           std::ranges::count(board.nodes, false, &Board::Node::freed) == qsizetype(finished.size());
}

} // namespace

NodeId likeNodeOf(const Board& board, NodeId node) {
    const NodeId like = board.nodeOf(!board.nodes[node].ofA, board.nodes[node].term.exp);
    return board.isLive(like) ? like : nullNode;
}

bool isSpent(const Board& board, NodeId node) {
    return board.nodes[node].counted ||
           std::ranges::count(board.answer, board.nodes[node].term.exp, &Term::exp) == 0;
}

std::vector<NodeId> finishedPart(const Board& board) {
    std::vector<NodeId> part = board.chain(board.at(Hand::A));
    size_t length = std::min<size_t>(1, part.size());
    while (length < part.size() && length <= board.answer.size() &&
           board.nodes[part[length]].term == board.answer[length - 1])
        ++length;
    part.resize(length);
    return part;
}

Rules inPlaceRules() {
    return {judgeInPlace, isInPlaceDone, adviseInPlace};
}

} // namespace polystep
