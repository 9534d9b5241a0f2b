#include "core/program/headers.h"

#include <map>

namespace polystep {
namespace {

/// What a node has done in its life.
struct HeaderSigns {
    bool linked = false;
    bool follows = false;
    bool followsOlder = false;
    bool onRing = false;
    bool leadsFalling = false; ///< It was followed by terms that a constant term could not come before.
    Fields last;
};

std::vector<HeaderSigns> headerSigns(const Trace& trace) {
    std::vector<HeaderSigns> signs(trace.nodes.size());
    for (const Event& event : trace.events) {
        if (event.kind != EventKind::Link && event.kind != EventKind::Write)
            continue;
        HeaderSigns& own = signs[event.subject];
        own.last = {event.value, event.exp, event.target};
        if (event.kind == EventKind::Write)
            continue;
        own.linked = true;
        if (event.target < 0)
            continue;
        signs[event.target].follows = true;
        signs[event.target].followsOlder |= event.subject < event.target;
        NodeId at = event.target, oldest = event.subject;
        for (size_t left = signs.size(); left > 0 && at >= 0 && at != event.subject; --left) {
            oldest = std::min(oldest, at);
            at = signs[at].last.next;
        }
        signs[oldest].onRing |= at == event.subject;
    }
    for (HeaderSigns& own : signs)
        if (own.last.next >= 0) {
            const Fields& first = signs[own.last.next].last;
            own.leadsFalling = first.exp == 0 || (first.next >= 0 && signs[first.next].last.exp < first.exp);
        }
    return signs;
}

bool looksLikeHeader(const Story& story, NodeId node, const HeaderSigns& signs) {
    if (!signs.linked || signs.followsOlder || (signs.follows && !signs.onRing))
        return false;
    const Fields& held = signs.last;
    if (held.coef == unsetNumber || held.exp == unsetExp)
        return true;
    const Coef& coef = story.trace.numbers[held.coef];
    if (sgn(coef) == 0)
        return held.exp == -1 || std::abs(held.exp) >= 999 ||
               (held.exp == 0 && (!story.nodes[node].repeated || signs.leadsFalling));
    if (held.exp != -1 || story.nodes[node].repeated)
        return false;
    // Some textbooks keep the number of terms here.
    const auto termsAt = [&](int step) { return long(State(story.trace, step).walk(node).size()) - 1; };
    for (int step = story.trace.nodes[node].born; step <= story.trace.lastStep(); ++step)
        if (coef == -1 || (story.steps[step].builds && coef == termsAt(step)))
            return true;
    return false;
}

} // namespace

void markHeaders(Story& story) {
    const std::vector<HeaderSigns> signs = headerSigns(story.trace);
    std::map<int, bool> makesTerms;
    for (NodeId node = 0; node < NodeId(signs.size()); ++node)
        makesTerms[story.nodes[node].site] |=
            !story.nodes[node].inVariable && signs[node].linked && !looksLikeHeader(story, node, signs[node]);
    for (NodeId node = 0; node < NodeId(signs.size()); ++node)
        if (!makesTerms[story.nodes[node].site] && looksLikeHeader(story, node, signs[node]))
            story.trace.nodes[node].kind = NodeKind::Header;
}

} // namespace polystep
