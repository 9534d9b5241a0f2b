#include "ui/playback/step_actions.h"

#include "core/base/text.h"

#include <QAction>

namespace polystep {

StepActions::StepActions(Playback& playback, QObject* owner) {
    Playback* p = &playback;
    const auto make = [p, owner](const QString& text, const QList<QKeySequence>& keys, auto run) {
        auto* action = new QAction(text, owner);
        action->setShortcuts(keys);
        QObject::connect(action, &QAction::triggered, p, run);
        return action;
    };
    play = make(WindowText::tr("&Play or pause"), {Qt::Key_Space}, [p] { p->setPlaying(!p->isPlaying()); });
    forward = make(WindowText::tr("Step &forward"), {Qt::Key_Right, Qt::Key_PageDown}, &Playback::forward);
    back = make(WindowText::tr("Step &back"), {Qt::Key_Left, Qt::Key_PageUp}, &Playback::back);
    bigForward =
        make(WindowText::tr("&Next big step"), {Qt::SHIFT | Qt::Key_Right}, [p] { p->forwardAt(Pace::Big); });
    bigBack =
        make(WindowText::tr("P&revious big step"), {Qt::SHIFT | Qt::Key_Left}, [p] { p->backAt(Pace::Big); });
    switchPace = make(WindowText::tr("S&witch between big steps and lines"), {Qt::Key_T},
                      [p] { p->setPace(p->pace() == Pace::Big ? Pace::Lines : Pace::Big); });
    first = make(WindowText::tr("F&irst step"), {Qt::Key_Home}, [p] { p->seek(0); });
    last = make(WindowText::tr("&Last step"), {Qt::Key_End}, &Playback::seekEnd);
    faster = make(WindowText::tr("F&aster"), {Qt::Key_Plus, Qt::Key_Equal},
                  [p] { p->setSpeedIndex(p->speedIndex() + 1); });
    slower = make(WindowText::tr("&Slower"), {Qt::Key_Minus}, [p] { p->setSpeedIndex(p->speedIndex() - 1); });
    breakpoint = make(WindowText::tr("Breakpoint on &this line"), {Qt::Key_F9}, [p] {
        if (p->trace())
            p->toggleBreakpoint(p->trace()->steps[p->step()].line);
    });
    clearBreakpoints =
        make(WindowText::tr("&Clear breakpoints"), {Qt::SHIFT | Qt::Key_F9}, &Playback::clearBreakpoints);
}

QList<QAction*> StepActions::all() const {
    return {play, nullptr, forward, back,   bigForward, bigBack,    switchPace,      first,
            last, nullptr, faster,  slower, nullptr,    breakpoint, clearBreakpoints};
}

} // namespace polystep
