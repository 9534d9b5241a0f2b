#pragma once

#include "core/trace/trace.h"
#include "ui/state/state_store.h"

#include <QElapsedTimer>
#include <QSet>
#include <QTimer>
#include <QVariantAnimation>

namespace polystep {

/// Moves the state's step through a trace in time: by single steps with their motion, or by playing.
class Playback : public QObject {
    Q_OBJECT

public:
    /// The steps that are being shown happening, or undone, and how far that has come.
    struct Motion {
        StepRange steps;
        qreal progress;
    };
    /// Multiples of the normal speed. The fastest gets through a million steps in about 40 seconds.
    static constexpr std::array speeds = {0.25, 0.5, 1.0, 2.0, 4.0, 10.0, 30.0, 300.0, 3000.0, 30000.0};

    explicit Playback(StateStore& store);

    /// Pauses. Breakpoints are kept if the listing is the same length.
    void setTrace(TracePtr trace, int step);
    const Trace* trace() const { return m_trace.get(); }
    int step() const { return m_store.state().step; }
    int lastStep() const { return m_store.state().lastStep; }
    Pace pace() const { return m_store.state().paceShown(); }
    void setPace(Pace pace) { m_store.send(ChoosePace{pace}); }
    std::optional<Motion> motion() const;

    void forward() { forwardAt(pace()); }
    void back() { backAt(pace()); }
    void forwardAt(Pace pace);
    void backAt(Pace pace);
    /// To the last step, or to the gate.
    void seekEnd() { seek(std::max(step(), stop())); }
    void seek(int step);
    /// Stepping and playing stop here, and go on by themselves when it is raised. Seeking passes it.
    void setGate(int step);

    bool isPlaying() const { return m_playing; }
    void setPlaying(bool playing);
    int speedIndex() const { return m_speed; }
    void setSpeedIndex(int index);
    void setAnimated(bool animated) { m_animated = animated; }

    const QSet<int>& breakpoints() const { return m_breakpoints; }
    void toggleBreakpoint(int line);
    void clearBreakpoints();

signals:
    /// A new trace, or a new pace, counts as a new step.
    void stepChanged();
    void moved();
    /// Playing, the speed or the breakpoints.
    void settingsChanged();
    /// The user stepped on at the gate or the end, or back at the start.
    void pushedForward();
    void pushedBack();

private:
    int stop() const { return std::min(m_gate, lastStep()); }
    void go(int step, bool animate);
    void tick();
    void schedule();

    StateStore& m_store;
    TracePtr m_trace;
    StepRange m_moving;
    Pace m_pace = pace();
    int m_gate = never;
    int m_speed = 2;
    bool m_playing = false;

    bool m_animated = true;
    QSet<int> m_breakpoints;
    QVariantAnimation m_animation;
    QTimer m_timer;
    QElapsedTimer m_sinceTick;
    double m_owed = 0;
};

} // namespace polystep
