#include "ui/diagram/run_geometry.h"

#include "core/algebra/printing.h"
#include "ui/diagram/metrics.h"

#include <cmath>
#include <set>

namespace polystep {
namespace {

/// What orders the columns: the exponent's rank, and for nodes that stand in one lane with the same exponent
/// at the same time, which of them this is.
using ColumnKey = std::pair<qint64, int>;

qint64 rankOf(const Placement& placement, Order order) {
    if (placement.slot.column == unsetExp)
        return std::numeric_limits<qint64>::min();
    return order == Order::Ascending ? placement.slot.column : -qint64(placement.slot.column);
}

/// Sorts one lane's placements by key, and returns the keys.
std::vector<ColumnKey> keysOfLane(const Trace& trace, std::vector<int>& placements) {
    const auto rank = [&](int placement) { return rankOf(trace.layoutHints.nodes[placement], trace.order); };
    if (!std::ranges::is_sorted(placements, {}, rank))
        std::ranges::stable_sort(placements, {}, rank);
    std::vector<ColumnKey> keys;
    keys.reserve(placements.size());
    std::vector<int> takenUntil;
    for (const int index : placements) {
        const Placement& placement = trace.layoutHints.nodes[index];
        if (keys.empty() || keys.back().first != rank(index))
            takenUntil.clear();
        auto place = std::ranges::find_if(takenUntil, [&](int until) { return until <= placement.from; });
        if (place == takenUntil.end())
            place = takenUntil.insert(place, 0);
        *place = placement.to;
        keys.emplace_back(rank(index), int(place - takenUntil.begin()));
    }
    return keys;
}

std::vector<ColumnKey> unitedKeys(const std::vector<ColumnKey>& sorted, std::vector<ColumnKey> more) {
    if (!std::ranges::is_sorted(more))
        std::ranges::sort(more);
    more.erase(std::unique(more.begin(), more.end()), more.end());
    std::vector<ColumnKey> all;
    std::ranges::set_union(sorted, more, std::back_inserter(all));
    return all;
}

/// The room for arrows between two rows, given which of them has tags on that side.
qreal channelBetween(TagSide upper, TagSide lower) {
    if (upper == TagSide::Right || lower == TagSide::Right)
        return 30;
    return upper == TagSide::Above && lower == TagSide::Below ? 46 : 24;
}

} // namespace

QString boxCoef(const Trace& trace, NumberId number) {
    return number == unsetNumber
               ? "?"
               : toText(trace.numbers[number], {Notation::Unicode, {}, 0, metrics::mostDigits});
}

QString boxExp(int exp) {
    return exp == unsetExp ? "?" : exp == topExp ? "max" : QString::number(exp).replace('-', u'−');
}

RunGeometry::RunGeometry(TracePtr trace, Arrangement arrangement)
    : m_trace(std::move(trace)), m_arrangement(arrangement) {
    measure();
    assignColumns();
    stackRows();
}

qreal RunGeometry::nodeWidth() const {
    return m_coefWidth + m_expWidth + metrics::nextWidth;
}

qreal RunGeometry::cellWidth(const ArrayInfo& array) const {
    if (!array.dense)
        return m_coefWidth + m_expWidth + 8;
    const QString range = QString("%1–%1").arg(array.length);
    const qreal folded = std::max(76.0, metrics::widthOf(range, metrics::labelFont(Label::Kind::Small)) + 10);
    return std::max(m_coefWidth + 8, array.cells() < array.length ? folded : 72);
}

qreal RunGeometry::left(int column) const {
    return column < 0 ? 0 : m_margin + column * (nodeWidth() + metrics::gap);
}

int RunGeometry::columnAt(qreal x) const {
    return int(std::clamp(std::floor((x - m_margin) / (nodeWidth() + metrics::gap)), -1.0, 1e9));
}

// Every node is as wide as the widest. Measuring text is slow, so only the longest few texts are measured.
void RunGeometry::measure() {
    const Trace& trace = *m_trace;
    std::vector<bool> seen(trace.numbers.size());
    QStringList longest = {"0"};
    int lowest = 0, highest = 0;
    int lowestExp = 0, highestExp = 0;
    bool hasTopExp = false;
    for (const Event& event : trace.events) {
        if (event.kind != EventKind::Alloc && event.kind != EventKind::Write)
            continue;
        const Fields fields = event.fields();
        hasTopExp |= fields.exp == topExp;
        if (fields.exp != unsetExp && fields.exp != topExp) {
            lowestExp = std::min(lowestExp, fields.exp);
            highestExp = std::max(highestExp, fields.exp);
        }
        if (fields.coef == unsetNumber || seen[fields.coef])
            continue;
        seen[fields.coef] = true;
        if (const std::optional<int> small = smallInteger(trace.numbers[fields.coef])) {
            lowest = std::min(lowest, *small);
            highest = std::max(highest, *small);
        } else if (const QString text = boxCoef(trace, fields.coef); text.size() > longest[0].size()) {
            longest = {text};
        } else if (text.size() == longest[0].size() && longest.size() < 16) {
            longest += text;
        }
    }
    for (const int extreme : {lowest, highest})
        longest += toText(Coef(extreme), {Notation::Unicode, {}, 0, metrics::mostDigits});

    m_coefWidth = 42;
    for (const QString& text : longest)
        m_coefWidth = std::max(m_coefWidth, std::ceil(metrics::widthOf(text, metrics::coefFont())) + 12);
    m_expWidth = 34;
    for (const int exp : {lowestExp, highestExp, hasTopExp ? topExp : 0})
        m_expWidth = std::max(m_expWidth, std::ceil(metrics::widthOf(boxExp(exp), metrics::expFont())) + 9);

    const auto nameWidth = [](const QString& name) {
        return metrics::widthOf(name, metrics::labelFont(Label::Kind::Name));
    };
    m_margin = 72;
    for (const Placement& placement : trace.layoutHints.roots)
        m_margin = std::max(m_margin, std::ceil(nameWidth(trace.variables[placement.subject].name)) + 34);
    for (const ArrayInfo& array : trace.arrays)
        m_margin = std::max(m_margin, std::ceil(nameWidth(array.name)) + 20);
}

void RunGeometry::assignColumns() {
    const Trace& trace = *m_trace;
    const LayoutHints& layoutHints = trace.layoutHints;
    std::vector<std::vector<int>> placements(layoutHints.lanes.size());
    m_columns.resize(layoutHints.nodes.size());
    for (size_t i = 0; i < layoutHints.nodes.size(); ++i) {
        m_columns[i] = layoutHints.nodes[i].slot.column;
        if (layoutHints.nodes[i].from < layoutHints.nodes[i].to)
            placements[layoutHints.nodes[i].slot.lane].push_back(int(i));
    }

    std::vector<std::vector<ColumnKey>> keys(placements.size());
    std::vector<ColumnKey> shared;
    for (size_t lane = 0; lane < placements.size(); ++lane)
        if (layoutHints.lanes[lane].byExponent)
            shared = unitedKeys(shared, keys[lane] = keysOfLane(trace, placements[lane]));

    m_placedNodes.resize(placements.size());
    int columns = layoutHints.minColumns;
    for (size_t lane = 0; lane < placements.size(); ++lane) {
        const bool linedUp = m_arrangement == Arrangement::LinedUp;
        const std::vector<ColumnKey> own = linedUp ? std::vector<ColumnKey>() : unitedKeys({}, keys[lane]);
        const std::vector<ColumnKey>& order = linedUp ? shared : own;
        m_placedNodes[lane].reserve(placements[lane].size());
        for (size_t i = 0; i < placements[lane].size(); ++i) {
            const Placement& placement = layoutHints.nodes[placements[lane][i]];
            int& column = m_columns[placements[lane][i]];
            if (layoutHints.lanes[lane].byExponent)
                column = int(std::ranges::lower_bound(order, keys[lane][i]) - order.begin());
            m_placedNodes[lane].push_back({column, placement.subject, placement.from, placement.to});
            columns = std::max(columns, column + 1);
        }
        if (!std::ranges::is_sorted(m_placedNodes[lane], {}, &PlacedNode::column))
            std::ranges::stable_sort(m_placedNodes[lane], {}, &PlacedNode::column);
    }
    for (const Placement& placement : layoutHints.roots)
        columns = std::max(columns, placement.slot.column + 1);

    // One more, narrow column holds the NULL that a pointer reaches at the end, or a tag that stands beside.
    const bool sideTags = std::ranges::count(layoutHints.lanes, TagSide::Right, &Lane::tags) > 0;
    qreal width = left(columns) + metrics::nullWidth + (sideTags ? 20 : 0);
    for (const ArrayInfo& array : trace.arrays)
        width = std::max(width, m_margin + (array.cells() + 1) * cellWidth(array));
    m_bounds.setWidth(std::max(width, 420.0) + (layoutHints.showsCalls ? metrics::callsWidth : 0));
}

void RunGeometry::stackRows() {
    const Trace& trace = *m_trace;
    const std::vector<Lane>& lanes = trace.layoutHints.lanes;
    const int phases = int(trace.phases.size());
    m_rowOfLane.assign(phases, std::vector<int>(lanes.size(), -1));
    const auto show = [&](int lane, int from, int to) {
        for (int phase = trace.phaseAt(from); from < to && phase < phases && trace.phases[phase].first < to;
             ++phase)
            m_rowOfLane[phase][lane] = 0;
    };
    for (const std::vector<Placement>* placements : {&trace.layoutHints.nodes, &trace.layoutHints.roots})
        for (const Placement& placement : *placements)
            show(placement.slot.lane, placement.from, placement.to);
    for (const ArrayInfo& array : trace.arrays)
        show(array.lane, 0, never);

    // Indices and brackets stand on the side of a row that its tags do not.
    const auto holdsArray = [&](int lane) {
        return std::ranges::count(trace.arrays, lane, &ArrayInfo::lane) > 0;
    };
    std::set<std::pair<int, int>> bracketed;
    for (const Bracket& bracket : trace.layoutHints.brackets)
        for (int phase = trace.phaseAt(bracket.from);
             phase < phases && trace.phases[phase].first < bracket.to; ++phase)
            bracketed.emplace(phase, bracket.lane);

    constexpr qreal outerChannel = 30, betweenArrays = 12;
    std::vector<qreal> lastCeiling(lanes.size());
    m_rows.resize(phases);
    for (int phase = 0; phase < phases; ++phase) {
        std::vector<Row>& rows = m_rows[phase];
        if (!lanes.empty() && std::ranges::count(m_rowOfLane[phase], 0) == 0)
            m_rowOfLane[phase][0] = 0;
        for (int lane = 0; lane < int(lanes.size()); ++lane) {
            if (m_rowOfLane[phase][lane] < 0)
                continue;
            const TagSide side = lanes[lane].tags;
            const qreal free = !rows.empty() ? rows.back().bottom +
                                                   (holdsArray(rows.back().lane)
                                                        ? betweenArrays
                                                        : channelBetween(lanes[rows.back().lane].tags, side))
                               : side == TagSide::Above ? 0
                                                        : outerChannel;
            // A lane does not close up when the one above it goes: its nodes would move for no reason.
            const qreal ceiling = lastCeiling[lane] = std::max(free, lastCeiling[lane]);
            const qreal band = (holdsArray(lane) ? metrics::indexBand : 0) +
                               (bracketed.contains({phase, lane}) ? metrics::bracketBand : 0);
            const qreal top = ceiling + (side == TagSide::Above ? metrics::tagBand : band);
            m_rowOfLane[phase][lane] = int(rows.size());
            rows.push_back({lane, ceiling, top,
                            top + metrics::nodeHeight +
                                (side == TagSide::Below   ? metrics::tagBand
                                 : side == TagSide::Above ? band
                                                          : 0)});
        }
        if (!rows.empty()) {
            const TagSide side = lanes[rows.back().lane].tags;
            const qreal below = side == TagSide::Below ? 0 : outerChannel;
            m_bounds.setHeight(std::max(m_bounds.height(), rows.back().bottom + below));
        }
    }
    m_bounds.setHeight(std::max(m_bounds.height(), trace.layoutHints.showsCalls ? 200.0 : 120.0));
}

} // namespace polystep
