#include "ui/operands/mode.h"

#include "core/base/text.h"
#include "core/run/run.h"

namespace polystep {
namespace {

QStringList modeIds() {
    return {"watch", "predict", "drive", "find-bug", "compare"};
}

} // namespace

QString modeId(Mode mode) {
    return modeIds()[int(mode)];
}

Mode modeFromId(const QString& id) {
    if (!modeIds().contains(id))
        throw Refusal(
            Text::tr("There is no mode \"%1\". The modes are %2.").arg(id.left(60), modeIds().join(", ")));
    return Mode(modeIds().indexOf(id));
}

QString modeTitle(Mode mode) {
    return QStringList{Text::tr("Watch"), Text::tr("Predict"), Text::tr("Drive"), Text::tr("Find the bug"),
                       Text::tr("Compare")}[int(mode)];
}

std::vector<const Method*> methodsFor(Mode mode) {
    std::vector<const Method*> offered;
    for (const Method& method : methods())
        if (mode != Mode::FindBug && (mode != Mode::Drive || method.drive != DriveRules::None))
            offered.push_back(&method);
    for (const Bug& bug : bugs())
        if (mode == Mode::Watch || mode == Mode::FindBug)
            offered.push_back(&bug.method);
    return offered;
}

const Method& nearestMethod(Mode mode, const Method& wanted) {
    const auto correct = [](const Method* method) {
        return bugOf(*method) ? bugOf(*method)->correct : method;
    };
    const std::vector<const Method*> offered = methodsFor(mode);
    return **std::ranges::max_element(offered, {}, [&](const Method* method) {
        return std::tuple(method == &wanted, correct(method) == correct(&wanted),
                          qstrcmp(method->operation, wanted.operation) == 0);
    });
}

QString titleIn(Mode mode, const Method& method) {
    const Bug* bug = bugOf(method);
    if (!bug)
        return Text::of(method.title);
    if (mode == Mode::FindBug)
        return Text::tr("Case %1: %2").arg(QString::number(bug - bugs().data() + 1), Text::of(method.answer));
    return Text::tr("Bug: %1").arg(Text::of(method.title));
}

} // namespace polystep
