#include "ui/diagram/floor.h"

#include "ui/diagram/metrics.h"

namespace polystep {
namespace {

/// The index of the subject's stay at a step, or -1.
int stayAt(const std::vector<Stay>& stays, int last, int step) {
    while (last >= 0 && stays[last].from > step)
        last = stays[last].previous;
    return last >= 0 && step < stays[last].to ? last : -1;
}

} // namespace

Floor::Floor(const Stage& stage, int step)
    : m_stage(stage), m_state(stage.trace(), step), m_phase(stage.trace().phaseAt(m_state.step())) {}

bool Floor::shows(int lane) const {
    return lane >= 0 && lane < int(m_state.trace().staging.lanes.size()) &&
           m_stage.rowOfLane(m_phase, lane) >= 0;
}

bool Floor::closesUp(int lane) const {
    constexpr size_t mostToCloseUp = 2000;
    return m_stage.arrangement() == Arrangement::Concealed &&
           m_state.trace().staging.lanes[lane].byExponent && m_stage.spots(lane).size() <= mostToCloseUp;
}

const std::vector<Stage::Spot>& Floor::spots(int lane) const {
    if (!closesUp(lane))
        return m_stage.spots(lane);
    const auto [entry, isNew] = m_closedUp.try_emplace(lane);
    if (isNew)
        for (const Stage::Spot& spot : m_stage.spots(lane))
            if (spot.isAt(m_state.step()))
                entry->second.push_back({int(entry->second.size()), spot.node, spot.from, spot.to});
    return entry->second;
}

std::optional<Slot> Floor::slotOf(NodeId node) const {
    const Trace& trace = m_state.trace();
    const int stay = stayAt(trace.staging.nodes, trace.nodes[node].lastStay, m_state.step());
    if (stay < 0)
        return std::nullopt;
    const int lane = trace.staging.nodes[stay].slot.lane;
    return Slot{lane, closesUp(lane) ? std::ranges::find(spots(lane), node, &Stage::Spot::node)->column
                                     : m_stage.columnOfStay(stay)};
}

std::optional<Slot> Floor::slotOfRoot(VariableId root) const {
    const Trace& trace = m_state.trace();
    const int stay = stayAt(trace.staging.roots, trace.variables[root].lastStay, m_state.step());
    return stay < 0 ? std::nullopt : std::optional(trace.staging.roots[stay].slot);
}

QRectF Floor::rectOf(Slot slot) const {
    return {m_stage.left(slot.column), rows()[rowOf(slot.lane)].top,
            slot.column < 0 ? m_stage.left(0) - metrics::gap : m_stage.nodeWidth(), metrics::nodeHeight};
}

QRectF Floor::rectOfNode(NodeId node) const {
    if (m_state.trace().nodes[node].kind == NodeKind::Cell) {
        const ArrayInfo& array = m_state.trace().arrayOf(node);
        return rectOfCell(array, node - array.first);
    }
    const std::optional<Slot> slot = slotOf(node);
    return slot ? rectOf(*slot) : QRectF();
}

QRectF Floor::rectOfCell(const ArrayInfo& array, int index) const {
    const qreal width = m_stage.cellWidth(array);
    return {m_stage.left(0) + boxOfIndex(array, index) * width, rows()[rowOf(array.lane)].top, width,
            metrics::nodeHeight};
}

std::vector<NodeId> Floor::nodesAround(int lane, int first, int last) const {
    const std::vector<Stage::Spot>& all = spots(lane);
    const auto isHere = [this](const Stage::Spot& spot) { return spot.isAt(m_state.step()); };
    const auto begin = std::ranges::lower_bound(all, first, {}, &Stage::Spot::column);
    std::vector<NodeId> nodes;
    if (const auto before = std::find_if(std::reverse_iterator(begin), all.rend(), isHere);
        before != all.rend())
        nodes.push_back(before->node);
    for (auto spot = begin; spot != all.end() && spot->column <= last; ++spot)
        if (isHere(*spot))
            nodes.push_back(spot->node);
    if (!all.empty() && isHere(all.back()))
        nodes.push_back(all.back().node);
    return nodes;
}

bool Floor::isTaken(int lane, int first, int last) const {
    const std::vector<Stage::Spot>& all = spots(lane);
    for (auto spot = std::ranges::lower_bound(all, first, {}, &Stage::Spot::column);
         spot != all.end() && spot->column <= last; ++spot)
        if (spot->isAt(m_state.step()))
            return true;
    return std::ranges::any_of(m_state.trace().staging.roots, [&](const Stay& stay) {
        return stay.slot.lane == lane && stay.slot.column >= first && stay.slot.column <= last &&
               stay.from <= m_state.step() && m_state.step() < stay.to;
    });
}

int Floor::firstVacant(int lane, int from) const {
    while (isTaken(lane, from, from))
        ++from;
    return from;
}

int Floor::endOf(int lane) const {
    const std::vector<Stage::Spot>& all = spots(lane);
    const auto last = std::find_if(all.rbegin(), all.rend(),
                                   [this](const Stage::Spot& spot) { return spot.isAt(m_state.step()); });
    return last == all.rend() ? 0 : last->column + 1;
}

} // namespace polystep
