#include "ui/diagram/pointers.h"

#include "ui/diagram/metrics.h"

namespace polystep {
namespace {

constexpr qreal tagSpacing = 4;
constexpr qreal chipStem = 16;

int stepOfEvent(const Trace& trace, int position) {
    return int(std::ranges::upper_bound(trace.steps, position, {}, &Step::eventEnd) - trace.steps.begin());
}

/// Just after the node that the pointer last stood on, or else at the end of its lane. The place is chosen as
/// things stood when it became NULL, so that it does not wander afterwards.
Slot slotPastTheEnd(const Floor& floor, VariableId variable) {
    const Trace& trace = floor.state().trace();
    const auto changes = trace.byVariable.before(variable, trace.steps[floor.state().step()].eventEnd);
    const Floor then(floor.stage(), stepOfEvent(trace, changes.back()));
    std::optional<Slot> left;
    if (changes.size() > 1)
        if (const int position = changes[changes.size() - 2]; trace.events[position].target >= 0)
            left = Floor(floor.stage(), stepOfEvent(trace, position)).slotOf(trace.events[position].target);
    if (!left || !floor.shows(left->lane)) {
        const int lane = floor.rows()[floor.rowOf(trace.variables[variable].lane)].lane;
        left = Slot{lane, then.endOf(lane)};
    }
    return {left->lane, floor.firstVacant(left->lane, then.firstVacant(left->lane, left->column))};
}

/// A tag before it has a place. With a `chip`, it stands in the margin and points at that text.
struct LooseTag {
    Tag tag;
    int row = 0;
    QRectF target;
    QString chip = {};
    qreal chipLeft = -1e6; ///< Where a chip would like to stand.

    qreal width() const {
        return std::max(metrics::tagHeight + 3, metrics::widthOf(tag.text, metrics::tagFont()) + 14);
    }
    qreal chipWidth() const {
        return chip.isEmpty() ? 0
                              : chipStem + 4 + metrics::widthOf(chip, metrics::labelFont(Label::Kind::Value));
    }
};

LooseTag looseTagOf(const Floor& floor, const NullSlots& nulls, VariableId id) {
    const State& state = floor.state();
    const Variable& variable = state.trace().variables[id];
    const int value = *state.value(id);
    LooseTag loose = {
        {.variable = id, .text = variable.name, .role = variable.role}, floor.rowOf(variable.lane), {}};
    if (variable.kind == VariableKind::Index) {
        const ArrayInfo& array = state.trace().arrays[variable.array];
        if (value < 0) {
            loose.chip = boxExp(value);
            return loose;
        }
        loose.tag.text += '=' + QString::number(value);
        loose.tag.target = value < array.length ? array.first + value : nullNode;
        loose.target = floor.rectOfCell(array, value);
    } else if (const auto slot = value >= 0 ? floor.slotOf(value) : std::nullopt) {
        loose.tag.target = value;
        loose.tag.dangling = state.isFreed(value);
        loose.row = floor.rowOf(slot->lane);
        loose.target = floor.rectOf(*slot);
    } else if (nulls.contains(id)) {
        loose.row = floor.rowOf(nulls.at(id).lane);
        loose.target = rectOfNull(floor, nulls.at(id));
    } else {
        loose.chip = value == nullNode ? "NULL" : "?";
    }
    return loose;
}

/// The pointers of waiting calls at one node. Deep recursion makes many, so the third stands for the rest.
void addWaitingTags(std::vector<LooseTag>& tags, const Floor& floor, NodeId node) {
    const Trace& trace = floor.state().trace();
    std::vector<VariableId> locals = floor.state().localsAt(node);
    std::erase_if(locals, [&](VariableId id) {
        return trace.variables[id].frame == floor.state().frame() ||
               trace.variables[id].kind == VariableKind::Root;
    });
    constexpr size_t most = 2;
    for (size_t i = 0; i < std::min(locals.size(), most); ++i) {
        tags.push_back(looseTagOf(floor, {}, locals[i]));
        tags.back().tag.waiting = true;
    }
    if (locals.size() > most)
        tags.back().tag.text += QString("+%1").arg(locals.size() - most);
}

/// The left edges nearest to the wanted ones at which no two tags overlap.
std::vector<qreal> spreadOut(std::span<const LooseTag> tags, qreal rightmost) {
    struct Group {
        size_t count;
        qreal width, wanted; ///< `wanted` is the sum of the left edges that its tags would give it.
        qreal left(qreal limit) const {
            return std::max(0.0, std::min(wanted / qreal(count), limit - width + tagSpacing));
        }
    };
    std::vector<Group> groups;
    for (const LooseTag& tag : tags) {
        Group group = {1, tag.width() + tag.chipWidth() + tagSpacing,
                       tag.chip.isEmpty() ? tag.target.center().x() - tag.width() / 2 : tag.chipLeft};
        for (; !groups.empty() && groups.back().left(rightmost) + groups.back().width > group.left(rightmost);
             groups.pop_back()) {
            const Group& before = groups.back();
            group = {before.count + group.count, before.width + group.width,
                     before.wanted + group.wanted - before.width * qreal(group.count)};
        }
        groups.push_back(group);
    }
    std::vector<qreal> lefts;
    for (const Group& group : groups)
        for (qreal x = group.left(rightmost), placed = 0; placed < qreal(group.count); ++placed) {
            const LooseTag& tag = tags[lefts.size()];
            lefts.push_back(std::exchange(x, x + tag.width() + tag.chipWidth() + tagSpacing));
        }
    return lefts;
}

/// Chips stand at the left, unless they would crowd the first tags off their node. Then they follow the last.
void makeRoomForChips(std::span<LooseTag> tags) {
    const auto first = std::ranges::find_if(tags, [](const LooseTag& tag) { return tag.chip.isEmpty(); });
    qreal needed = 0;
    for (auto tag = tags.begin(); first != tags.end() && tag != tags.end(); ++tag)
        needed +=
            tag < first || tag->target == first->target ? tag->width() + tag->chipWidth() + tagSpacing : 0;
    if (first == tags.end() || needed <= first->target.right() + 20)
        return;
    for (auto chip = tags.begin(); chip != first; ++chip)
        chip->chipLeft = tags.back().target.right() + 2 * metrics::gap;
    std::rotate(tags.begin(), first, tags.end());
}

void placeInBand(Picture& picture, const Floor& floor, std::span<LooseTag> tags) {
    makeRoomForChips(tags);
    const Stage::Row& row = floor.rows()[tags.front().row];
    const bool below = floor.tagSide(tags.front().row) == TagSide::Below;
    const qreal top = below ? row.floor - metrics::tagHeight : row.top - metrics::tagBand;
    const std::vector<qreal> lefts = spreadOut(tags, floor.stage().bounds().right());
    for (size_t i = 0; i < tags.size(); ++i) {
        Tag tag = tags[i].tag;
        tag.rect = {lefts[i], top, tags[i].width(), metrics::tagHeight};
        if (const QRectF& target = tags[i].target; tags[i].chip.isEmpty()) {
            tag.tip = {std::clamp(tag.rect.center().x(), target.left() + 10, target.right() - 10),
                       below ? target.bottom() + 1 : target.top() - 1};
            tag.foot = {std::clamp(tag.tip.x(), tag.rect.left() + 12, tag.rect.right() - 12),
                        below ? tag.rect.top() : tag.rect.bottom()};
        } else {
            tag.foot = {tag.rect.right(), tag.rect.center().y()};
            tag.tip = tag.foot + QPointF(chipStem, 0);
            picture.labels.push_back(
                {Label::Kind::Value,
                 tags[i].chip,
                 {tag.tip.x(), top, tags[i].chipWidth() - chipStem, metrics::tagHeight}});
        }
        picture.tags.push_back(tag);
    }
}

/// In a grid there is no room between the rows, so tags stand to the right of their node.
void placeBeside(Picture& picture, std::span<const LooseTag> tags) {
    for (auto tag = tags.begin(); tag != tags.end(); ++tag) {
        const auto shares = [&](const LooseTag& other) { return other.target == tag->target; };
        const auto count = qreal(std::ranges::count_if(tags, shares));
        const auto index = qreal(std::count_if(tags.begin(), tag, shares));
        const qreal y = tag->target.center().y() + (index - (count - 1) / 2) * (metrics::tagHeight + 2);
        Tag placed = tag->tag;
        placed.rect = {tag->target.right() + 20, y - metrics::tagHeight / 2, tag->width(),
                       metrics::tagHeight};
        placed.foot = {placed.rect.left(), y};
        placed.tip = {tag->target.right() + 1, y};
        picture.tags.push_back(placed);
    }
}

} // namespace

NullSlots findNullSlots(const Floor& floor) {
    const State& state = floor.state();
    const Trace& trace = state.trace();
    NullSlots nulls;
    QHash<QString, Slot> emptyLists;
    for (const Stay& stay : trace.staging.roots) {
        if (state.step() < stay.from || state.step() >= stay.to || state.value(stay.subject) != nullNode)
            continue;
        const auto [lane, column] = stay.slot;
        int vacant = floor.firstVacant(lane, column + 1);
        // In a grid, the place after a node is its tags'.
        if (vacant > column + 1 && floor.tagSide(floor.rowOf(lane)) == TagSide::Right)
            ++vacant;
        emptyLists[trace.variables[stay.subject].name] = nulls[stay.subject] = {lane, vacant};
    }
    for (const VariableId id : state.variables()) {
        const Variable& variable = trace.variables[id];
        if (variable.kind != VariableKind::Pointer || state.value(id) != nullNode)
            continue;
        const bool besideTags = floor.tagSide(floor.rowOf(variable.lane)) == TagSide::Right;
        if (emptyLists.contains(variable.list) && emptyLists[variable.list].lane == variable.lane)
            nulls[id] = emptyLists[variable.list];
        else if (!variable.trails || besideTags)
            nulls[id] = slotPastTheEnd(floor, id);
    }
    return nulls;
}

QRectF rectOfNull(const Floor& floor, Slot slot) {
    const QRectF room = floor.rectOf(slot);
    return {room.left(), room.top() + 4, metrics::nullWidth, room.height() - 8};
}

void addTags(Picture& picture, const Floor& floor, const NullSlots& nulls) {
    const Trace& trace = floor.state().trace();
    std::vector<LooseTag> tags;
    if (trace.frames.size() > 1)
        for (const Box& box : picture.boxes)
            addWaitingTags(tags, floor, box.node);
    for (const VariableId id : floor.state().variables()) {
        const VariableKind kind = trace.variables[id].kind;
        if (kind == VariableKind::Pointer || kind == VariableKind::Index ||
            (kind == VariableKind::Root && !floor.slotOfRoot(id)))
            tags.push_back(looseTagOf(floor, nulls, id));
    }
    std::ranges::stable_sort(tags, {},
                             [](const LooseTag& tag) { return std::pair(tag.row, tag.target.left()); });
    for (auto first = tags.begin(); first != tags.end();) {
        const auto end =
            std::find_if(first, tags.end(), [&](const LooseTag& tag) { return tag.row != first->row; });
        if (floor.tagSide(first->row) == TagSide::Right)
            placeBeside(picture, {first, end});
        else
            placeInBand(picture, floor, {first, end});
        first = end;
    }
}

} // namespace polystep
