#include "core/base/text.h"
#include "core/practice/in_place.h"
#include "core/practice/rules.h"

namespace polystep {
namespace {

Move pointing(Hand hand, NodeId target) {
    return {.hand = hand, .target = target};
}

Move linking(NodeId node, NodeId target) {
    return {.kind = Move::Kind::Link, .node = node, .target = target};
}

/// The operand's first living term that is not among `done`.
NodeId firstRemaining(const Board& board, bool ofA, const std::vector<NodeId>& done) {
    for (NodeId node = 0; node < NodeId(board.nodes.size()); ++node)
        if (const Board::Node& each = board.nodes[node];
            each.ofA == ofA && !each.header && !each.freed && std::ranges::count(done, node) == 0)
            return node;
    return nullNode;
}

/// The moves that would help with the node that comes next, after `last`, in the listing's order.
void adviseOnNext(std::vector<Advice>& wishes, const Board& board, NodeId last, NodeId a, NodeId b) {
    const NodeId headerB = board.at(Hand::B);
    const auto takeOutOfB = [&](NodeId node) {
        if (board.isLive(headerB) && board.nodes[headerB].next == node)
            wishes.push_back({linking(headerB, board.nodes[node].next),
                              Text::tr("%1 is leaving B. What will keep hold of the rest of B?")
                                  .arg(board.describe(node))});
    };
    const bool alike = a >= 0 && b >= 0 && board.nodes[a].term.exp == board.nodes[b].term.exp;
    if (alike && !board.nodes[a].counted && !board.nodes[b].counted)
        wishes.push_back({{.kind = Move::Kind::Write,
                           .node = a,
                           .term = {board.nodes[a].term.coef + board.nodes[b].term.coef}},
                          Text::tr("%1 and %2 are like terms. One node can hold their sum.")
                              .arg(board.describe(a), board.describe(b))});
    const NodeId next =
        alike ? (isSpent(board, b) ? b : a)
        : b < 0 || (a >= 0 && board.comesBefore(board.nodes[a].term.exp, board.nodes[b].term.exp)) ? a
                                                                                                   : b;
    const QString name = board.describe(next);
    if (isSpent(board, next)) {
        takeOutOfB(next);
        if (board.nodes[last].next == next)
            wishes.push_back(
                {linking(last, board.nodes[next].next),
                 Text::tr("The sum has no use for %1, but a link of A still leads to it.").arg(name)});
        wishes.push_back({{.kind = Move::Kind::Free, .node = next},
                          Text::tr("The sum has no use for %1. What must become of its node?").arg(name)});
    } else if (board.nodes[last].next == next) {
        wishes.push_back(
            {pointing(Hand::Prev, next),
             Text::tr("%1 is in its place. Which pointer marks the last finished node?").arg(name)});
    } else {
        if (next == b && a >= 0) {
            takeOutOfB(next);
            wishes.push_back(
                {linking(next, a), Text::tr("%1 goes into A just before %2. Where must its own next lead?")
                                       .arg(name, board.describe(a))});
        }
        wishes.push_back({linking(last, next),
                          Text::tr("%1 comes next in the sum. Which link must lead to it?").arg(name)});
    }
}

} // namespace

std::optional<Advice> adviseInPlace(const Board& board) {
    std::vector<NodeId> done = finishedPart(board);
    const NodeId prev = board.at(Hand::Prev);
    std::vector<Advice> wishes;
    const bool onlyHeaderLeft =
        firstRemaining(board, true, done) < 0 && firstRemaining(board, false, done) < 0;
    if (onlyHeaderLeft && board.nodes[done.back()].next == nullNode) {
        wishes.push_back({{.kind = Move::Kind::Free, .node = board.at(Hand::B)},
                          Text::tr("The sum is complete, but one node is in no use.")});
    } else if (const auto place = std::ranges::find(done, prev); place == done.end()) {
        for (auto node = done.rbegin(); node != done.rend(); ++node)
            wishes.push_back(
                {pointing(Hand::Prev, *node), Text::tr("prev should mark a finished node of A.")});
    } else {
        done.erase(place + 1, done.end());
        const NodeId a = firstRemaining(board, true, done);
        const NodeId b = firstRemaining(board, false, done);
        if (board.nodes[prev].next >= 0 && !board.isLive(board.nodes[prev].next))
            wishes.push_back({linking(prev, a), Text::tr("prev's next still leads to a freed node.")});
        for (const auto& [hand, node] : {std::pair(Hand::P, a), std::pair(Hand::Q, b)})
            wishes.push_back({pointing(hand, node),
                              Text::tr("%1 should mark the first term of its list that is not finished.")
                                  .arg(handName(hand))});
        if (a >= 0 || b >= 0)
            adviseOnNext(wishes, board, prev, a, b);
    }
    const auto isSound = [&](const Advice& wish) {
        const Ruling ruling = inPlaceRules().judge(board, wish.move);
        return ruling.possible && !ruling.verdict.mistake;
    };
    const auto wish = std::ranges::find_if(wishes, isSound);
    return wish == wishes.end() ? std::nullopt : std::optional(*wish);
}

} // namespace polystep
