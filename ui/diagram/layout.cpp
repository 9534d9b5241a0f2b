#include "ui/diagram/layout.h"

#include "ui/diagram/annotations.h"
#include "ui/diagram/metrics.h"
#include "ui/diagram/routing.h"

#include <set>

namespace polystep {
namespace {

/// What a step's events touch.
struct Touched {
    std::set<NodeId> nodes, links, faulty;
    std::set<VariableId> variables;

    Touched(const Trace& trace, int step) {
        // Step 0 only builds the operands.
        for (const Event& event : step == 0 ? std::span<const Event>() : trace.eventsOf(step))
            add(event);
    }

    void add(const Event& event) {
        switch (event.kind) {
        case EventKind::Link:
            links.insert(event.subject);
            break;
        case EventKind::Move:
            variables.insert(event.subject);
            break;
        case EventKind::Fault:
            if (Fault(event.detail) != Fault::Leak)
                faulty.insert(event.subject);
            variables.insert(event.target);
            break;
        case EventKind::Compare:
        case EventKind::Copy:
            nodes.insert({event.subject, event.target});
            break;
        case EventKind::Alloc:
        case EventKind::Write:
        case EventKind::Free:
        case EventKind::Lose:
        case EventKind::Look:
            nodes.insert(event.subject);
            break;
        case EventKind::Drop:
        case EventKind::Calculate:
        case EventKind::Output:
            break;
        }
    }
};

Box plainBox(const Floor& floor, const Touched& touched, NodeId node) {
    const State& state = floor.state();
    const Fields fields = state.fields(node);
    const NodeInfo& info = state.trace().nodes[node];
    return {.node = node,
            .rect = floor.rectOfNode(node),
            .coefWidth = floor.stage().coefWidth(),
            .shape = info.kind == NodeKind::Header ? Box::Shape::Header : Box::Shape::Node,
            .next = fields.next == nullNode                         ? Box::Next::Null
                    : fields.next >= 0 && floor.slotOf(fields.next) ? Box::Next::Arrow
                                                                    : Box::Next::Unset,
            .role = info.role,
            .coef = boxCoef(state.trace(), fields.coef),
            .exp = boxExp(fields.exp),
            .lost = state.isLost(node) && !state.isFreed(node),
            .faulty = touched.faulty.contains(node),
            .touched = touched.nodes.contains(node) ? 1.0 : 0.0,
            .consumed = state.isConsumed(node) ? 1.0 : 0.0,
            .freed = state.isFreed(node) ? 1.0 : 0.0};
}

void addArray(Picture& picture, const Floor& floor, const Touched& touched, const ArrayInfo& array,
              const QRectF& window) {
    const QRectF first = floor.rectOfCell(array, 0);
    picture.labels.push_back(
        {Label::Kind::Name, array.name, {0, first.top(), first.left() - 8, first.height()}, array.role});
    const bool indexAbove = floor.tagSide(floor.rowOf(array.lane)) == TagSide::Below;
    const auto boxAt = [&](qreal x) {
        return int(std::clamp((x - first.left()) / first.width(), 0.0, qreal(boxCount(array))));
    };
    for (int n = boxAt(window.left()); n <= boxAt(window.right()) && n < boxCount(array); ++n) {
        const int index = array.boxes.empty() ? n : array.boxes[n];
        const int last =
            array.boxes.empty() ? n : (n + 1 < boxCount(array) ? array.boxes[n + 1] : array.length) - 1;
        Box box = plainBox(floor, touched, array.first + index);
        box.shape = array.dense ? Box::Shape::Cell : Box::Shape::Record;
        box.coefWidth += 4;
        box.unused = floor.state().fields(box.node).coef == unsetNumber;
        QString number = QString::number(index);
        if (last > index) {
            const NodeId end = array.first + last;
            box.coef += u'…' + boxCoef(floor.state().trace(), floor.state().fields(end).coef);
            box.unused = box.unused && floor.state().fields(end).coef == unsetNumber;
            box.touched = touched.nodes.lower_bound(box.node) != touched.nodes.upper_bound(end) ? 1 : 0;
            box.consumed = floor.state().isConsumed(end) ? box.consumed : 0;
            number += u'–' + QString::number(last);
        }
        picture.boxes.push_back(box);
        // Dense arrays share their indices, so B needs none of its own.
        if (!array.dense || array.role != Role::B)
            picture.labels.push_back(
                {Label::Kind::Small,
                 number,
                 {box.rect.left(), indexAbove ? box.rect.top() - 21 : box.rect.bottom() + 3, box.rect.width(),
                  18}});
    }
}

/// The nodes in the window, and those at the far end of their arrows.
std::set<NodeId> nodesIn(const Floor& floor, const QRectF& window) {
    const auto& rows = floor.rows();
    std::set<NodeId> near;
    for (auto row = std::ranges::lower_bound(rows, window.top() - metrics::tagBand, {}, &Stage::Row::floor);
         row != rows.end() && row->ceiling <= window.bottom() + metrics::tagBand; ++row)
        for (const NodeId node : floor.nodesAround(row->lane, floor.stage().columnAt(window.left()) - 1,
                                                   floor.stage().columnAt(window.right()) + 1))
            near.insert(node);
    std::set<NodeId> all = near;
    for (const NodeId node : near)
        for (const NodeId source : floor.state().linksTo(node))
            if (floor.slotOf(source))
                all.insert(source);
    return all;
}

void addRoots(Picture& picture, std::vector<Wire>& wires, const Floor& floor, const Touched& touched,
              const NullSlots& nulls) {
    const State& state = floor.state();
    for (const Stay& stay : state.trace().staging.roots) {
        const std::optional<int> value = state.value(stay.subject);
        if (state.step() < stay.from || state.step() >= stay.to || !value)
            continue;
        const Variable& root = state.trace().variables[stay.subject];
        const std::optional<Slot> target = *value == nullNode ? nulls.at(stay.subject)
                                           : *value >= 0      ? floor.slotOf(*value)
                                                              : std::nullopt;
        const QString text = target ? root.name : root.name + " ?";
        const QRectF room = floor.rectOf(stay.slot);
        const qreal width = std::min(room.width() + (target ? 0 : 20),
                                     metrics::widthOf(text, metrics::labelFont(Label::Kind::Name)) + 2);
        const QRectF rect(stay.slot.column < 0 ? 0 : room.right() - width - (room.width() - width) / 8,
                          room.top() + 9, width, room.height() - 18);
        picture.labels.push_back({Label::Kind::Name, text, rect, root.role, stay.subject});
        if (target)
            wires.push_back({{.root = stay.subject,
                              .to = *value,
                              .role = root.role,
                              .dangling = *value >= 0 && state.isFreed(*value),
                              .touched = touched.variables.contains(stay.subject) ? 1.0 : 0.0},
                             {stay.slot, rect},
                             {*target, *value >= 0 ? floor.rectOf(*target) : rectOfNull(floor, *target)}});
    }
}

} // namespace

Picture layOut(const Stage& stage, int step, const QRectF& window) {
    const Floor floor(stage, step);
    const State& state = floor.state();
    Picture picture;
    if (floor.rows().empty())
        return picture;
    const Touched touched(stage.trace(), state.step());
    const NullSlots nulls = findNullSlots(floor);

    std::vector<Wire> wires;
    for (const NodeId node : nodesIn(floor, window)) {
        const Box& box = picture.boxes.emplace_back(plainBox(floor, touched, node));
        if (box.next != Box::Next::Arrow || state.isFreed(node))
            continue;
        const NodeId next = state.fields(node).next;
        wires.push_back({{.from = node,
                          .to = next,
                          .role = box.role,
                          .dangling = state.isFreed(next),
                          .touched = touched.links.contains(node) ? 1.0 : 0.0,
                          .consumed = box.consumed},
                         {*floor.slotOf(node), box.rect},
                         {*floor.slotOf(next), floor.rectOfNode(next)}});
    }
    for (Box& box : picture.boxes)
        if (box.next != Box::Next::Arrow && touched.links.contains(box.node))
            box.touched = 1;
    addRoots(picture, wires, floor, touched, nulls);
    picture.arrows = routeWires(wires, floor, nulls);
    addTags(picture, floor, nulls);
    for (Tag& tag : picture.tags)
        tag.touched = touched.variables.contains(tag.variable) ? 1 : 0;

    std::set<Slot> nullSlots;
    for (const auto& [variable, slot] : nulls)
        if (nullSlots.insert(slot).second)
            picture.labels.push_back({Label::Kind::Null, "NULL", rectOfNull(floor, slot)});
    for (const ArrayInfo& array : stage.trace().arrays)
        addArray(picture, floor, touched, array, window);
    addAnnotations(picture, floor, window);
    return picture;
}

std::vector<QRectF> focusOf(const Stage& stage, int step) {
    const Floor floor(stage, step);
    const Trace& trace = stage.trace();
    std::vector<QRectF> focus;
    if (floor.rows().empty())
        return focus;
    const auto addNode = [&](NodeId node) {
        if (node >= 0 && !floor.rectOfNode(node).isNull())
            focus.push_back(floor.rectOfNode(node).adjusted(-metrics::gap, -metrics::tagBand, metrics::gap,
                                                            metrics::tagBand));
    };
    const Touched touched(trace, floor.state().step());
    Picture pointers;
    addTags(pointers, floor, findNullSlots(floor));
    for (const Tag& tag : pointers.tags)
        if (touched.variables.contains(tag.variable))
            focus.push_back(tag.rect.adjusted(-50, -metrics::nodeHeight - 20, 50, metrics::nodeHeight + 20));
    constexpr size_t enough = 12;
    for (const std::set<NodeId>* nodes : {&touched.faulty, &touched.nodes, &touched.links})
        for (auto node = nodes->rbegin(); node != nodes->rend() && focus.size() < enough; ++node)
            addNode(*node);
    for (const Tag& tag : pointers.tags)
        addNode(tag.target);
    return focus;
}

} // namespace polystep
