#pragma once

#include "core/trace/state.h"
#include "ui/diagram/stage.h"

#include <map>

namespace polystep {

/// A stage at one step: what stands where.
class Floor {
public:
    Floor(const Stage& stage, int step);

    const Stage& stage() const { return m_stage; }
    const State& state() const { return m_state; }
    const std::vector<Stage::Row>& rows() const { return m_stage.rows(m_phase); }
    /// A lane that is not shown falls back on the first row.
    int rowOf(int lane) const { return std::max(0, shows(lane) ? m_stage.rowOfLane(m_phase, lane) : 0); }
    bool shows(int lane) const;
    TagSide tagSide(int row) const { return m_state.trace().staging.lanes[rows()[row].lane].tags; }

    std::optional<Slot> slotOf(NodeId node) const;
    std::optional<Slot> slotOfRoot(VariableId root) const;
    QRectF rectOf(Slot slot) const;
    /// The box of a node or a cell; null if it is off stage.
    QRectF rectOfNode(NodeId node) const;
    QRectF rectOfCell(const ArrayInfo& array, int index) const;

    /// The nodes in these columns, and the nearest ones outside whose arrows may cross them.
    std::vector<NodeId> nodesAround(int lane, int first, int last) const;
    /// Whether a node or the name of a list stands in one of these columns.
    bool isTaken(int lane, int first, int last) const;
    int firstVacant(int lane, int from) const;
    int endOf(int lane) const;

private:
    const std::vector<Stage::Spot>& spots(int lane) const;
    bool closesUp(int lane) const;

    const Stage& m_stage;
    State m_state;
    int m_phase;
    mutable std::map<int, std::vector<Stage::Spot>> m_closedUp;
};

} // namespace polystep
