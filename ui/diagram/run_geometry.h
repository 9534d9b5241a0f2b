#pragma once

#include "core/trace/trace.h"

#include <QRectF>

namespace polystep {

/// How lanes that go by exponent are filled.
enum class Arrangement {
    LinedUp,   ///< Like terms share a column.
    Packed,    ///< Each lane closes its gaps, but keeps a place for each node to come.
    Concealed, ///< No place is kept either, since a gap would tell a student where the next node goes.
};

/// What is worked out once for a whole trace: the size of a node, the column of each placement, the row of
/// each lane.
class RunGeometry {
public:
    /// A node in one column of a lane, for a range of steps.
    struct PlacedNode {
        int column;
        NodeId node;
        int from, to;

        bool isAt(int step) const { return from <= step && step < to; }
    };
    /// A lane's place during one phase. Its tags, indices and brackets lie between `ceiling` and `bottom`,
    /// with its nodes.
    struct Row {
        int lane;
        qreal ceiling, top, bottom;
    };

    RunGeometry(TracePtr trace, Arrangement arrangement);

    const Trace& trace() const { return *m_trace; }
    const TracePtr& sharedTrace() const { return m_trace; }
    Arrangement arrangement() const { return m_arrangement; }

    /// Holds every step's picture.
    QRectF bounds() const { return m_bounds; }
    qreal coefWidth() const { return m_coefWidth; }
    qreal nodeWidth() const;
    qreal cellWidth(const ArrayInfo& array) const;
    qreal left(int column) const;
    int columnAt(qreal x) const;

    /// Sorted by column.
    const std::vector<PlacedNode>& placedNodes(int lane) const { return m_placedNodes[lane]; }
    int columnOfPlacement(int placement) const { return m_columns[placement]; }
    /// From the top down.
    const std::vector<Row>& rows(int phase) const { return m_rows[phase]; }
    /// An index into `rows`, or -1 if the lane is not shown in this phase.
    int rowOfLane(int phase, int lane) const { return m_rowOfLane[phase][lane]; }

private:
    void measure();
    void assignColumns();
    void stackRows();

    TracePtr m_trace;
    Arrangement m_arrangement;
    qreal m_coefWidth = 0, m_expWidth = 0, m_margin = 0;
    QRectF m_bounds;
    std::vector<int> m_columns;
    std::vector<std::vector<PlacedNode>> m_placedNodes;
    std::vector<std::vector<Row>> m_rows;
    std::vector<std::vector<int>> m_rowOfLane;
};

using RunGeometryPtr = std::shared_ptr<const RunGeometry>;

/// A coefficient or an exponent as it stands in a box.
QString boxCoef(const Trace& trace, NumberId number);
QString boxExp(int exp);

} // namespace polystep
