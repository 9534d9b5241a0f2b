#include "core/practice/board.h"

#include "core/algebra/printing.h"
#include "core/base/text.h"

#include <algorithm>

namespace polystep {

const char* handName(Hand hand) {
    return std::array{"A", "B", "prev", "p", "q", "t"}[size_t(hand)];
}

Board::Board(DriveRules rules, const Operands& operands, Polynomial answer, Order order, QString variable)
    : rules(rules), order(order), variable(std::move(variable)), answer(std::move(answer)) {
    const bool headers = rules == DriveRules::InPlace;
    for (const bool ofA : {true, false}) {
        const auto first = NodeId(nodes.size());
        if (headers)
            nodes.push_back({.term = {}, .ofA = ofA, .header = true});
        for (const Term& term : ofA ? operands.a : operands.b)
            nodes.push_back({.term = term, .ofA = ofA});
        for (NodeId node = first; node + 1 < NodeId(nodes.size()); ++node)
            nodes[node].next = node + 1;
        const NodeId head = first < NodeId(nodes.size()) ? first : nullNode;
        hands[size_t(ofA ? Hand::A : Hand::B)] = head;
        hands[size_t(ofA ? Hand::P : Hand::Q)] = headers ? nodes[head].next : head;
    }
    if (headers)
        hands[size_t(Hand::Prev)] = at(Hand::A);
}

std::vector<NodeId> Board::chain(NodeId first) const {
    std::vector<NodeId> found;
    for (NodeId node = first; isLive(node) && std::ranges::count(found, node) == 0; node = nodes[node].next)
        found.push_back(node);
    return found;
}

NodeId Board::nodeOf(bool ofA, int exp) const {
    const auto node = std::ranges::find_if(
        nodes, [&](const Node& each) { return each.ofA == ofA && !each.header && each.term.exp == exp; });
    return node == nodes.end() ? nullNode : NodeId(node - nodes.begin());
}

QString Board::pathTo(NodeId node, std::optional<Hand> except) const {
    if (node == nullNode)
        return "NULL";
    constexpr std::array preferred = {Hand::P, Hand::Q, Hand::Prev, Hand::Spare, Hand::A, Hand::B};
    for (const Hand hand : preferred)
        if (at(hand) == node && hand != except)
            return handName(hand);
    if (except && isLive(at(*except)) && nodes[at(*except)].next == node)
        return handName(*except) + QString("->next");
    for (const Hand hand : preferred)
        if (isLive(at(hand)) && nodes[at(hand)].next == node)
            return handName(hand) + QString("->next");
    return {};
}

QString Board::describe(const Term& term) const {
    return toText(term, labelStyle(variable));
}

QString Board::describe(NodeId node) const {
    if (node == nullNode)
        return "NULL";
    if (nodes[node].header)
        return Text::tr("the header of %1").arg(nodes[node].ofA ? "A" : "B");
    return describe(nodes[node].term);
}

Board Board::after(const Move& move) const {
    Board next = *this;
    switch (move.kind) {
    case Move::Kind::Point:
        next.hands[size_t(move.hand)] = move.target;
        break;
    case Move::Kind::Append:
        next.appended.push_back(move.term);
        break;
    case Move::Kind::Link:
        next.nodes[move.node].next = move.target;
        break;
    case Move::Kind::Write:
        next.nodes[move.node].term.coef = move.term.coef;
        if (const NodeId like = nodeOf(!nodes[move.node].ofA, nodes[move.node].term.exp); like >= 0)
            next.nodes[like].counted = true;
        break;
    case Move::Kind::Free:
        next.nodes[move.node].freed = true;
        break;
    }
    return next;
}

QString Board::code(const Move& move) const {
    switch (move.kind) {
    case Move::Kind::Point:
        if (rules != DriveRules::InPlace) {
            const std::vector<NodeId> ahead = chain(at(move.hand));
            return QString("%1 = %1%2;")
                .arg(handName(move.hand),
                     QString("->next").repeated(std::ranges::find(ahead, move.target) - ahead.begin()));
        }
        return QString("%1 = %2;").arg(handName(move.hand), pathTo(move.target, move.hand));
    case Move::Kind::Append:
        return QString("append(&result, &tail, %1, %2);")
            .arg(toText(move.term.coef).replace('/', ".0 / "))
            .arg(move.term.exp);
    case Move::Kind::Link:
        return QString("%1->next = %2;").arg(pathTo(move.node), pathTo(move.target));
    case Move::Kind::Write:
        return QString("%1->coef = %2;").arg(pathTo(move.node), toText(move.term.coef).replace('/', ".0 / "));
    case Move::Kind::Free:
        break;
    }
    return QString("free(%1);").arg(pathTo(move.node));
}

} // namespace polystep
