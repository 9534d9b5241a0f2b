#include "core/practice/drive_memory.h"

#include "core/algebra/printing.h"
#include "core/base/text.h"

#include <algorithm>

namespace polystep {

const char* pointerName(DrivePointer pointer) {
    return std::array{"A", "B", "prev", "p", "q", "t"}[size_t(pointer)];
}

DriveMemory::DriveMemory(DriveRules rules, const Operands& operands, Polynomial answer, Order order,
                         QString variable)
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
        pointers[size_t(ofA ? DrivePointer::A : DrivePointer::B)] = head;
        pointers[size_t(ofA ? DrivePointer::P : DrivePointer::Q)] = headers ? nodes[head].next : head;
    }
    if (headers)
        pointers[size_t(DrivePointer::Prev)] = at(DrivePointer::A);
}

std::vector<NodeId> DriveMemory::chain(NodeId first) const {
    std::vector<NodeId> found;
    for (NodeId node = first; isLive(node) && std::ranges::count(found, node) == 0; node = nodes[node].next)
        found.push_back(node);
    return found;
}

NodeId DriveMemory::nodeOf(bool ofA, int exp) const {
    const auto node = std::ranges::find_if(
        nodes, [&](const Node& each) { return each.ofA == ofA && !each.header && each.term.exp == exp; });
    return node == nodes.end() ? nullNode : NodeId(node - nodes.begin());
}

QString DriveMemory::pathTo(NodeId node, std::optional<DrivePointer> except) const {
    if (node == nullNode)
        return "NULL";
    constexpr std::array preferred = {DrivePointer::P,     DrivePointer::Q, DrivePointer::Prev,
                                      DrivePointer::Spare, DrivePointer::A, DrivePointer::B};
    for (const DrivePointer pointer : preferred)
        if (at(pointer) == node && pointer != except)
            return pointerName(pointer);
    if (except && isLive(at(*except)) && nodes[at(*except)].next == node)
        return pointerName(*except) + QString("->next");
    for (const DrivePointer pointer : preferred)
        if (isLive(at(pointer)) && nodes[at(pointer)].next == node)
            return pointerName(pointer) + QString("->next");
    return {};
}

QString DriveMemory::describe(const Term& term) const {
    return toText(term, labelStyle(variable));
}

QString DriveMemory::describe(NodeId node) const {
    if (node == nullNode)
        return "NULL";
    if (nodes[node].header)
        return PracticeText::tr("the header of %1").arg(nodes[node].ofA ? "A" : "B");
    return describe(nodes[node].term);
}

DriveMemory DriveMemory::after(const Move& move) const {
    DriveMemory next = *this;
    switch (move.kind) {
    case Move::Kind::Point:
        next.pointers[size_t(move.pointer)] = move.target;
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

QString DriveMemory::code(const Move& move) const {
    switch (move.kind) {
    case Move::Kind::Point:
        if (rules != DriveRules::InPlace) {
            const std::vector<NodeId> ahead = chain(at(move.pointer));
            return QString("%1 = %1%2;")
                .arg(pointerName(move.pointer),
                     QString("->next").repeated(std::ranges::find(ahead, move.target) - ahead.begin()));
        }
        return QString("%1 = %2;").arg(pointerName(move.pointer), pathTo(move.target, move.pointer));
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
