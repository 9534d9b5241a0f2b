#include "ui/diagram/group_marks.h"

#include "core/algebra/printing.h"
#include "core/base/text.h"
#include "ui/diagram/annotations.h"
#include "ui/diagram/metrics.h"

namespace polystep {
namespace {

/// The label stands at the middle of the bracket, or as near as arrows allow.
void addGroupLabel(Picture& picture, const QString& text, const GroupMark& mark, const QRectF& window) {
    const qreal left = std::max(mark.line.x1(), window.left()),
                right = std::min(mark.line.x2(), window.right());
    const qreal width = std::min(metrics::widthOf(text, metrics::labelFont(Label::Kind::Group)) + 2,
                                 mark.line.dx() + metrics::gap - 6);
    for (int shift = 0; shift == 0 || 2 * std::abs(shift) + width <= right - left + metrics::gap;
         shift = shift > 0 ? -shift : 10 - shift) {
        const QRectF rect((left + right - width) / 2 + shift, mark.line.y1() + (mark.reach < 0 ? 1 : -20),
                          width, 19);
        if (isClear(picture, rect))
            return picture.labels.push_back({Label::Kind::Group, text, rect});
    }
}

void addGroup(Picture& picture, const StepGeometry& atStep, const Bracket& bracket, int column,
              const QRectF& window) {
    const State& state = atStep.state();
    const Trace& trace = state.trace();
    const auto array = std::ranges::find(trace.arrays, bracket.lane, &ArrayInfo::lane);
    std::vector<NodeId> nodes;
    if (array == trace.arrays.end())
        nodes = atStep.nodesIn(bracket.lane, column, column + bracket.width - 1);
    for (int index = column; array != trace.arrays.end() && index < column + bracket.width &&
                             state.fields(array->first + index).coef != unsetNumber;
         ++index)
        nodes.push_back(array->first + index);
    if (nodes.empty())
        return;
    const QRectF rect =
        (atStep.rectOfNode(nodes.front()) | atStep.rectOfNode(nodes.back())).adjusted(3, 0, -3, 0);
    const bool above = atStep.tagSide(atStep.rowOf(bracket.lane)) == TagSide::Below;
    const qreal away = 12 + (array == trace.arrays.end() ? 0 : metrics::indexBand);
    const qreal y = above ? rect.top() - away : rect.bottom() + away;
    picture.groups.push_back({{rect.left(), y, rect.right(), y}, above ? 6.0 : -6.0});
    const QString text = StepText::of(bracket.label)
                             .replace("%1", QString::number(nodes.size()))
                             .replace("%2", powerText(trace.variable, state.fields(nodes.front()).exp));
    addGroupLabel(picture, text, picture.groups.back(), window);
}

} // namespace

void addGroupMarks(Picture& picture, const StepGeometry& atStep, const QRectF& window) {
    const int step = atStep.state().step();
    const bool inArray = !atStep.state().trace().arrays.empty();
    const int first = inArray ? 0 : atStep.geometry().columnAt(window.left());
    const int last = inArray ? never : atStep.geometry().columnAt(window.right());
    for (const Bracket& bracket : atStep.state().trace().layoutHints.brackets) {
        if (step < bracket.from || step >= bracket.to || bracket.width == 0 || !atStep.shows(bracket.lane))
            continue;
        for (int group = std::max(0, (first - bracket.column) / bracket.width);
             group < bracket.groups && bracket.column + group * bracket.width <= last; ++group)
            addGroup(picture, atStep, bracket, bracket.column + group * bracket.width, window);
    }
}

} // namespace polystep
