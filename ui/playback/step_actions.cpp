#include "ui/playback/step_actions.h"

#include "core/base/text.h"

#include <QAction>

namespace polystep {

StepActions::StepActions(Playback& playback) {
    Playback* p = &playback;
    const auto make = [p](const QString& text, const QList<QKeySequence>& keys, auto run) {
        auto* action = new QAction(text, p);
        action->setShortcuts(keys);
        QObject::connect(action, &QAction::triggered, p, run);
        return action;
    };
    play = make(Text::tr("&Play or pause"), {Qt::Key_Space}, [p] { p->setPlaying(!p->isPlaying()); });
    forward = make(Text::tr("Step &forward"), {Qt::Key_Right, Qt::Key_PageDown}, &Playback::forward);
    back = make(Text::tr("Step &back"), {Qt::Key_Left, Qt::Key_PageUp}, &Playback::back);
    roundForward = make(Text::tr("&Next round"), {Qt::SHIFT | Qt::Key_Right}, &Playback::roundForward);
    roundBack = make(Text::tr("Previous &round"), {Qt::SHIFT | Qt::Key_Left}, &Playback::roundBack);
    first = make(Text::tr("F&irst step"), {Qt::Key_Home}, [p] { p->seek(0); });
    last = make(Text::tr("&Last step"), {Qt::Key_End}, [p] { p->seek(p->lastStep()); });
    faster = make(Text::tr("F&aster"), {Qt::Key_Plus, Qt::Key_Equal},
                  [p] { p->setSpeedIndex(p->speedIndex() + 1); });
    slower = make(Text::tr("&Slower"), {Qt::Key_Minus}, [p] { p->setSpeedIndex(p->speedIndex() - 1); });
    breakpoint = make(Text::tr("Breakpoint on &this line"), {Qt::Key_F9}, [p] {
        if (p->trace())
            p->toggleBreakpoint(p->trace()->steps[p->step()].line);
    });
    clearBreakpoints =
        make(Text::tr("&Clear breakpoints"), {Qt::SHIFT | Qt::Key_F9}, &Playback::clearBreakpoints);
}

QList<QAction*> StepActions::all() const {
    return {play, nullptr, forward, back,   roundForward, roundBack,  first,
            last, nullptr, faster,  slower, nullptr,      breakpoint, clearBreakpoints};
}

} // namespace polystep
