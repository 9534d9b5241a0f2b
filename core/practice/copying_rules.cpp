#include "core/base/text.h"
#include "core/practice/arithmetic_verdict.h"
#include "core/practice/rules.h"

namespace polystep {
namespace {

bool holdsExp(const Polynomial& terms, int exp) {
    return std::ranges::count(terms, exp, &Term::exp) > 0;
}

Hand handOver(const Board& board, NodeId node) {
    return board.nodes[node].ofA ? Hand::P : Hand::Q;
}

/// Whether the pointer of this node's list has come as far as the node.
bool hasReached(const Board& board, NodeId node) {
    return board.at(handOver(board, node)) == nullNode || board.at(handOver(board, node)) >= node;
}

/// A term may be left once it is in the result, or once it has met the term that cancels it.
bool mayLeave(const Board& board, NodeId node) {
    const int exp = board.nodes[node].term.exp;
    if (holdsExp(board.answer, exp))
        return holdsExp(board.appended, exp);
    return hasReached(board, board.nodeOf(!board.nodes[node].ofA, exp));
}

Ruling judgeAdvance(const Board& board, const Move& move) {
    if (move.hand != Hand::P && move.hand != Hand::Q)
        return impossible(Text::tr("Only p and q move. append takes care of tail."));
    const QString name = handName(move.hand);
    const std::vector<NodeId> ahead = board.chain(board.at(move.hand));
    if (ahead.empty())
        return impossible(
            Text::tr("%1 is NULL. Following next from there would crash the program.").arg(name));
    const auto end = std::ranges::find(ahead, move.target);
    if (end == ahead.begin() || (end == ahead.end() && move.target != nullNode))
        return impossible(Text::tr("%1 can only follow next, forwards along its own list.").arg(name));
    for (auto node = ahead.begin(); node != end; ++node)
        if (!mayLeave(board, *node))
            return harmful(Mistake::Skipped, Text::tr("%1 has passed %2, which was not dealt with. There is "
                                                      "no way back, so that term is skipped.")
                                                 .arg(name, board.describe(*node)));
    return accepted(Text::tr("%1 moves on to %2.").arg(name, board.describe(move.target)));
}

Verdict whyNotThisCoefficient(const Board& board, NodeId a, NodeId b, const Term& given) {
    const bool negating = board.rules == DriveRules::CopyNegatingB;
    const auto wanted = std::ranges::find(board.answer, given.exp, &Term::exp);
    const Term result = wanted == board.answer.end() ? Term{0, given.exp} : *wanted;
    if (a >= 0 && b >= 0) {
        const Term& left = board.nodes[a].term;
        const Term& right = board.nodes[b].term;
        if (given.coef == left.coef || given.coef == right.coef || (negating && given.coef == -right.coef))
            return {Mistake::LikeTerms,
                    Text::tr("%1 and %2 are like terms. They must be combined, not copied one at a time.")
                        .arg(board.describe(a), board.describe(b))};
        return judgeTerm({negating ? Arithmetic::Subtract : Arithmetic::Add, left, right, result}, given);
    }
    const Term& only = board.nodes[std::max(a, b)].term;
    if (b >= 0 && negating)
        return judgeTerm({Arithmetic::Negate, only, only, result}, given);
    return {given.coef == -only.coef ? Mistake::Sign : Mistake::Coefficient,
            Text::tr("%1 has no like term, so it is copied as it is.").arg(board.describe(only))};
}

Ruling judgeAppend(const Board& board, const Term& given) {
    const NodeId p = board.at(Hand::P);
    const NodeId q = board.at(Hand::Q);
    const NodeId a = board.nodeOf(true, given.exp);
    const NodeId b = board.nodeOf(false, given.exp);
    const Term* next =
        board.appended.size() < board.answer.size() ? &board.answer[board.appended.size()] : nullptr;
    if (sgn(given.coef) == 0)
        return harmful(
            Mistake::ZeroTerm,
            Text::tr("A zero term is never stored. When terms cancel, the pointers just move on."));
    if (p >= 0 && q >= 0 && next && board.nodes[p].term.exp == next->exp &&
        board.nodes[q].term.exp == next->exp && given.exp != next->exp && given.coef == next->coef)
        return {judgeTerm({board.rules == DriveRules::Copy ? Arithmetic::Add : Arithmetic::Subtract,
                           board.nodes[p].term, board.nodes[q].term, *next},
                          given)};
    if (holdsExp(board.appended, given.exp))
        return harmful(
            Mistake::Repeated,
            Text::tr("The result already had a term with exponent %1. Now that exponent appears twice.")
                .arg(given.exp));
    if (a < 0 && b < 0)
        return harmful(Mistake::Exponent,
                       Text::tr("Neither list has a term with exponent %1.").arg(given.exp));
    if (next && board.comesBefore(next->exp, given.exp))
        return harmful(Mistake::Order, Text::tr("%1 is too early. The term with exponent %2 belongs before "
                                                "it, and append only adds at the end.")
                                           .arg(board.describe(given), QString::number(next->exp)));
    if (!next || given != *next)
        return {whyNotThisCoefficient(board, a, b, given)};
    for (const NodeId source : {a, b})
        if (source >= 0 && !hasReached(board, source))
            return impossible(Text::tr("That term is right, but the program cannot see %1 until %2 is on it.")
                                  .arg(board.describe(source), handName(handOver(board, source))));
    return accepted(Text::tr("%1 joins the result.").arg(board.describe(given)));
}

Ruling judgeCopying(const Board& board, const Move& move) {
    if (move.kind == Move::Kind::Point)
        return judgeAdvance(board, move);
    if (move.kind == Move::Kind::Append)
        return judgeAppend(board, move.term);
    if (move.node >= NodeId(board.nodes.size()) || move.target >= NodeId(board.nodes.size()))
        return impossible(Text::tr("The result's nodes are made and linked by append alone."));
    return harmful(
        Mistake::Operands,
        Text::tr("That changes %1. This method copies, and its caller expects A and B to stay as they were.")
            .arg(board.nodes[move.node].ofA ? "A" : "B"));
}

bool isCopyingDone(const Board& board) {
    return board.at(Hand::P) == nullNode && board.at(Hand::Q) == nullNode;
}

std::optional<Advice> adviseCopying(const Board& board) {
    for (const Hand hand : {Hand::P, Hand::Q})
        if (const NodeId node = board.at(hand); node >= 0 && mayLeave(board, node))
            return Advice{{.hand = hand, .target = board.nodes[node].next},
                          (holdsExp(board.answer, board.nodes[node].term.exp)
                               ? Text::tr("%1 is already dealt with. Which pointer is still on it?")
                               : Text::tr("%1 cancels, so there is nothing to append for it."))
                              .arg(board.describe(node))};
    if (board.appended.size() == board.answer.size())
        return std::nullopt;
    const NodeId p = board.at(Hand::P);
    const NodeId q = board.at(Hand::Q);
    return Advice{{.kind = Move::Kind::Append, .term = board.answer[board.appended.size()]},
                  p >= 0 && q >= 0
                      ? Text::tr("Compare the exponents of %1 and %2. Which term does the result need next?")
                            .arg(board.describe(p), board.describe(q))
                      : Text::tr("One list is used up, but the other still has %1.")
                            .arg(board.describe(std::max(p, q)))};
}

} // namespace

Rules copyingRules() {
    return {judgeCopying, isCopyingDone, adviseCopying};
}

} // namespace polystep
