#include "tests/bench/desk.h"

#include "ui/diagram/diagram_view.h"
#include "ui/watch/run_chart.h"

#include <QCoreApplication>
#include <QSettings>

namespace polystep::bench {

Desk::Desk() {
    QCoreApplication::setOrganizationName("PolyStepBench");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, m_home.path());
    m_window = std::make_unique<MainWindow>(m_lesson);
    m_window->setGeometry(0, 0, 1920, 1080);
    view().diagram().installEventFilter(this);
    m_window->show();
    while (m_frames == 0)
        idle(10);
    settle();
}

void Desk::show(const Slide& slide) {
    workbench().showSlide(slide);
    settle();
}

void Desk::settle() {
    constexpr int longerThanTheChartRestsMs = 300;
    for (const int ms : {0, longerThanTheChartRestsMs}) {
        idle(ms);
        while (workbench().isBusy() || (view().chart().isVisible() && !view().chart().settled()))
            idle(5);
    }
}

void Desk::draw() {
    // A new layout asks for the painting in its turn.
    QCoreApplication::sendPostedEvents();
    QCoreApplication::sendPostedEvents();
}

void Desk::idle(int ms) {
    QEventLoop loop;
    QTimer::singleShot(ms, Qt::PreciseTimer, &loop, &QEventLoop::quit);
    loop.exec();
    // The program's own loop never ends; one that does leaves some of these behind.
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

bool Desk::eventFilter(QObject*, QEvent* event) {
    m_frames += int(event->type() == QEvent::Paint);
    return false;
}

} // namespace polystep::bench
