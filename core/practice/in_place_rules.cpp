#include "core/base/text.h"
#include "core/practice/arithmetic_verdict.h"
#include "core/practice/in_place.h"
#include "core/practice/rules.h"

#include <set>
#include <span>

namespace polystep {
namespace {

std::set<NodeId> reachedBy(const DriveMemory& memory, std::span<const DrivePointer> pointers) {
    std::set<NodeId> reached;
    for (const DrivePointer pointer : pointers)
        for (const NodeId node : memory.chain(memory.at(pointer)))
            reached.insert(node);
    return reached;
}

NodeId firstUnreached(const DriveMemory& memory) {
    const std::set<NodeId> reached = reachedBy(memory, allDrivePointers);
    for (NodeId node = 0; node < NodeId(memory.nodes.size()); ++node)
        if (memory.isLive(node) && !reached.contains(node))
            return node;
    return nullNode;
}

/// A term that is not finished, and that no working pointer can still come to. The node just after a header
/// is not lost to them.
NodeId firstLeftBehind(const DriveMemory& memory) {
    const std::vector<NodeId> finished = finishedPart(memory);
    const std::set<NodeId> ahead = reachedBy(
        memory, std::array{DrivePointer::Prev, DrivePointer::P, DrivePointer::Q, DrivePointer::Spare});
    for (NodeId node = 0; node < NodeId(memory.nodes.size()); ++node)
        if (memory.isLive(node) && !memory.nodes[node].header && std::ranges::count(finished, node) == 0 &&
            !ahead.contains(node) && memory.pathTo(node).isEmpty())
            return node;
    return nullNode;
}

MoveVerdict judgePoint(const DriveMemory& memory, const Move& move) {
    const QString name = pointerName(move.pointer);
    const DriveMemory next = memory.after(move);
    if (const NodeId behind = firstLeftBehind(next); behind >= 0 && firstLeftBehind(memory) < 0)
        return harmful(
            Mistake::Skipped,
            PracticeText::tr(
                "%1 has passed %2, which was not dealt with. There is no way back, so that term is skipped.")
                .arg(name, memory.describe(behind)));
    const std::vector<NodeId> listA = memory.chain(memory.at(DrivePointer::A));
    if (const size_t done = finishedPart(memory).size() - 1;
        move.pointer == DrivePointer::Prev && std::ranges::count(listA, move.target) > 0 &&
        !memory.nodes[move.target].header && done < memory.answer.size() &&
        memory.comesBefore(memory.answer[done].exp, memory.nodes[move.target].term.exp))
        return harmful(Mistake::Skipped,
                       PracticeText::tr("prev has passed the place of the term with exponent %1, "
                                        "which is not finished. That term is skipped.")
                           .arg(memory.answer[done].exp));
    return accepted(PracticeText::tr("%1 moves on to %2.").arg(name, memory.describe(move.target)));
}

MoveVerdict judgeLink(const DriveMemory& memory, const Move& move) {
    const DriveMemory::Node& from = memory.nodes[move.node];
    const QString source = memory.describe(move.node);
    const QString target = memory.describe(move.target);
    if (move.target >= 0) {
        const DriveMemory::Node& to = memory.nodes[move.target];
        if (std::ranges::count(memory.chain(move.target), move.node) > 0)
            return harmful(
                Mistake::Order,
                PracticeText::tr("This link closes a cycle: following next from %1 now never reaches NULL.")
                    .arg(source));
        if (to.header)
            return harmful(Mistake::Order,
                           PracticeText::tr("A header holds no term, so no link may lead to it."));
        if (!from.header && from.term.exp == to.term.exp)
            return harmful(
                Mistake::LikeTerms,
                PracticeText::tr(
                    "%1 and %2 are like terms. They must be added into one node, not linked in a row.")
                    .arg(source, target));
        if (!from.header && memory.comesBefore(to.term.exp, from.term.exp))
            return harmful(Mistake::Order,
                           PracticeText::tr("%2 belongs before %1, so this link puts the list out of order.")
                               .arg(source, target));
    }
    return accepted(PracticeText::tr("The next of %1 now leads to %2.").arg(source, target));
}

MoveVerdict judgeWrite(const DriveMemory& memory, const Move& move) {
    const DriveMemory::Node& node = memory.nodes[move.node];
    if (node.header)
        return impossible(PracticeText::tr("A header node. It holds no term."));
    const NodeId like = likeNodeOf(memory, move.node);
    if (like < 0 || node.counted || memory.nodes[like].counted)
        return harmful(Mistake::Coefficient,
                       PracticeText::tr("%1 had no like term left to add, so its coefficient had to stay.")
                           .arg(memory.describe(move.node)));
    if (memory.pathTo(like).isEmpty())
        return impossible(
            PracticeText::tr("The program cannot see %1 until a pointer is on it, or just before it.")
                .arg(memory.describe(like)));
    const Term sum = {node.term.coef + memory.nodes[like].term.coef, node.term.exp};
    if (const Verdict verdict =
            judgeTerm({Arithmetic::Add, node.term, memory.nodes[like].term, sum}, {move.term.coef, sum.exp});
        verdict.mistake)
        return {verdict};
    return accepted(
        PracticeText::tr("The node now holds %1, the sum of both like terms.").arg(memory.describe(sum)));
}

MoveVerdict judgeFree(const DriveMemory& memory, NodeId node) {
    if (node == memory.at(DrivePointer::A))
        return harmful(Mistake::Memory,
                       PracticeText::tr("A's header is the start of the result. With it freed, the "
                                        "caller is left with a dangling pointer."));
    if (!memory.nodes[node].header && !isSpent(memory, node))
        return harmful(Mistake::Memory,
                       PracticeText::tr("The sum still needed %1. With its node freed, that term is lost.")
                           .arg(memory.describe(node)));
    return accepted(
        PracticeText::tr("The sum has no use for %1, so its node is freed.").arg(memory.describe(node)));
}

MoveVerdict judgeInPlace(const DriveMemory& memory, const Move& move) {
    const bool points = move.kind == Move::Kind::Point;
    if (move.kind == Move::Kind::Append)
        return impossible(
            PracticeText::tr("This method makes no node: every term of the sum already has one."));
    if (points && (move.pointer == DrivePointer::A || move.pointer == DrivePointer::B))
        return impossible(PracticeText::tr("A and B stay on their headers."));
    if (!points && move.node < 0)
        return impossible(PracticeText::tr("That pointer is NULL, so there is no node to work on."));
    for (const NodeId node : {move.node, move.target})
        if (memory.pathTo(node).isEmpty())
            return impossible(
                PracticeText::tr("The program cannot see %1 until a pointer is on it, or just before it.")
                    .arg(memory.describe(node)));
    if (points ? memory.at(move.pointer) == move.target
               : move.kind == Move::Kind::Link && memory.isLive(move.node) &&
                     memory.nodes[move.node].next == move.target)
        return impossible(PracticeText::tr("It points there already."));
    if (!points && !memory.isLive(move.node))
        return harmful(
            Mistake::Freed,
            move.kind == Move::Kind::Free
                ? PracticeText::tr("That node was already freed. Freeing it twice corrupts the heap.")
                : PracticeText::tr("That node is freed, so writing to it is a use after free."));
    if (move.target >= 0 && !memory.isLive(move.target))
        return harmful(Mistake::Freed,
                       PracticeText::tr("That node is freed, so this makes a dangling pointer."));

    MoveVerdict ruling = points                           ? judgePoint(memory, move)
                         : move.kind == Move::Kind::Link  ? judgeLink(memory, move)
                         : move.kind == Move::Kind::Write ? judgeWrite(memory, move)
                                                          : judgeFree(memory, move.node);
    const bool explained = !ruling.possible || (ruling.verdict.mistake && !points);
    if (const NodeId lost = firstUnreached(memory.after(move)); lost >= 0 && !explained)
        return harmful(
            Mistake::Leak,
            PracticeText::tr(
                "That was the last pointer to %1, which is now unreachable. Keep hold of it first.")
                .arg(memory.describe(lost)));
    return ruling;
}

bool isInPlaceDone(const DriveMemory& memory) {
    const std::vector<NodeId> finished = finishedPart(memory);
    return finished.size() == memory.answer.size() + 1 && memory.nodes[finished.back()].next == nullNode &&
           std::ranges::count(memory.nodes, false, &DriveMemory::Node::freed) == qsizetype(finished.size());
}

} // namespace

NodeId likeNodeOf(const DriveMemory& memory, NodeId node) {
    const NodeId like = memory.nodeOf(!memory.nodes[node].ofA, memory.nodes[node].term.exp);
    return memory.isLive(like) ? like : nullNode;
}

bool isSpent(const DriveMemory& memory, NodeId node) {
    return memory.nodes[node].counted ||
           std::ranges::count(memory.answer, memory.nodes[node].term.exp, &Term::exp) == 0;
}

std::vector<NodeId> finishedPart(const DriveMemory& memory) {
    std::vector<NodeId> part = memory.chain(memory.at(DrivePointer::A));
    size_t length = std::min<size_t>(1, part.size());
    while (length < part.size() && length <= memory.answer.size() &&
           memory.nodes[part[length]].term == memory.answer[length - 1])
        ++length;
    part.resize(length);
    return part;
}

Rules inPlaceRules() {
    return {judgeInPlace, isInPlaceDone, adviseInPlace};
}

} // namespace polystep
