#include "core/base/text.h"
#include "core/practice/in_place.h"
#include "core/practice/rules.h"

namespace polystep {
namespace {

Move pointing(DrivePointer pointer, NodeId target) {
    return {.pointer = pointer, .target = target};
}

Move linking(NodeId node, NodeId target) {
    return {.kind = Move::Kind::Link, .node = node, .target = target};
}

/// The operand's first living term that is not among `done`.
NodeId firstRemaining(const DriveMemory& memory, bool ofA, const std::vector<NodeId>& done) {
    for (NodeId node = 0; node < NodeId(memory.nodes.size()); ++node)
        if (const DriveMemory::Node& each = memory.nodes[node];
            each.ofA == ofA && !each.header && !each.freed && std::ranges::count(done, node) == 0)
            return node;
    return nullNode;
}

/// The moves that would help with the node that comes next, after `last`, in the listing's order.
void adviseOnNext(std::vector<Advice>& wishes, const DriveMemory& memory, NodeId last, NodeId a, NodeId b) {
    const NodeId headerB = memory.at(DrivePointer::B);
    const auto takeOutOfB = [&](NodeId node) {
        if (memory.isLive(headerB) && memory.nodes[headerB].next == node)
            wishes.push_back({linking(headerB, memory.nodes[node].next),
                              PracticeText::tr("%1 is leaving B. What will keep hold of the rest of B?")
                                  .arg(memory.describe(node))});
    };
    const bool alike = a >= 0 && b >= 0 && memory.nodes[a].term.exp == memory.nodes[b].term.exp;
    if (alike && !memory.nodes[a].counted && !memory.nodes[b].counted)
        wishes.push_back({{.kind = Move::Kind::Write,
                           .node = a,
                           .term = {memory.nodes[a].term.coef + memory.nodes[b].term.coef}},
                          PracticeText::tr("%1 and %2 are like terms. One node can hold their sum.")
                              .arg(memory.describe(a), memory.describe(b))});
    const NodeId next =
        alike ? (isSpent(memory, b) ? b : a)
        : b < 0 || (a >= 0 && memory.comesBefore(memory.nodes[a].term.exp, memory.nodes[b].term.exp)) ? a
                                                                                                      : b;
    const QString name = memory.describe(next);
    if (isSpent(memory, next)) {
        takeOutOfB(next);
        if (memory.nodes[last].next == next)
            wishes.push_back(
                {linking(last, memory.nodes[next].next),
                 PracticeText::tr("The sum has no use for %1, but a link of A still leads to it.")
                     .arg(name)});
        wishes.push_back(
            {{.kind = Move::Kind::Free, .node = next},
             PracticeText::tr("The sum has no use for %1. What must become of its node?").arg(name)});
    } else if (memory.nodes[last].next == next) {
        wishes.push_back(
            {pointing(DrivePointer::Prev, next),
             PracticeText::tr("%1 is in its place. Which pointer marks the last finished node?").arg(name)});
    } else {
        if (next == b && a >= 0) {
            takeOutOfB(next);
            wishes.push_back({linking(next, a),
                              PracticeText::tr("%1 goes into A just before %2. Where must its own next lead?")
                                  .arg(name, memory.describe(a))});
        }
        wishes.push_back(
            {linking(last, next),
             PracticeText::tr("%1 comes next in the sum. Which link must lead to it?").arg(name)});
    }
}

} // namespace

std::optional<Advice> adviseInPlace(const DriveMemory& memory) {
    std::vector<NodeId> done = finishedPart(memory);
    const NodeId prev = memory.at(DrivePointer::Prev);
    std::vector<Advice> wishes;
    const bool onlyHeaderLeft =
        firstRemaining(memory, true, done) < 0 && firstRemaining(memory, false, done) < 0;
    if (onlyHeaderLeft && memory.nodes[done.back()].next == nullNode) {
        wishes.push_back({{.kind = Move::Kind::Free, .node = memory.at(DrivePointer::B)},
                          PracticeText::tr("The sum is complete, but one node is in no use.")});
    } else if (const auto place = std::ranges::find(done, prev); place == done.end()) {
        for (auto node = done.rbegin(); node != done.rend(); ++node)
            wishes.push_back({pointing(DrivePointer::Prev, *node),
                              PracticeText::tr("prev should mark a finished node of A.")});
    } else {
        done.erase(place + 1, done.end());
        const NodeId a = firstRemaining(memory, true, done);
        const NodeId b = firstRemaining(memory, false, done);
        if (memory.nodes[prev].next >= 0 && !memory.isLive(memory.nodes[prev].next))
            wishes.push_back(
                {linking(prev, a), PracticeText::tr("prev's next still leads to a freed node.")});
        for (const auto& [pointer, node] : {std::pair(DrivePointer::P, a), std::pair(DrivePointer::Q, b)})
            wishes.push_back(
                {pointing(pointer, node),
                 PracticeText::tr("%1 should mark the first term of its list that is not finished.")
                     .arg(pointerName(pointer))});
        if (a >= 0 || b >= 0)
            adviseOnNext(wishes, memory, prev, a, b);
    }
    const auto isSound = [&](const Advice& wish) {
        const MoveVerdict ruling = inPlaceRules().judge(memory, wish.move);
        return ruling.possible && !ruling.verdict.mistake;
    };
    const auto wish = std::ranges::find_if(wishes, isSound);
    return wish == wishes.end() ? std::nullopt : std::optional(*wish);
}

} // namespace polystep
