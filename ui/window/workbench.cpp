#include "ui/window/workbench.h"

#include "core/base/text.h"
#include "ui/base/widgets.h"
#include "ui/code/listing_view.h"
#include "ui/compare/compare_view.h"
#include "ui/diagram/diagram_view.h"
#include "ui/operands/operand_bar.h"
#include "ui/practice/drive_mode.h"
#include "ui/practice/hunt_mode.h"
#include "ui/practice/predict_mode.h"
#include "ui/program/program_bar.h"
#include "ui/watch/run_chart.h"
#include "ui/watch/run_view.h"
#include "ui/window/problem_menu.h"
#include "ui/window/run_notice.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QStackedWidget>

namespace polystep {
namespace {

/// Stands in for the caption of the first step, unless it is empty.
QString openingWords(const Opening& opening) {
    if (opening.example)
        return WindowText::tr("%1. %2").arg(MethodText::of(opening.example->title),
                                            MethodText::of(opening.example->watch));
    return opening.problem == 0 ? QString() : WindowText::tr("Problem %1").arg(opening.problem);
}

} // namespace

Workbench::Workbench(Workspace& workspace)
    : m_workspace(workspace), m_bar(new OperandBar(workspace.store)),
      m_programBar(new ProgramBar(workspace.store)), m_views(new QStackedWidget),
      m_runView(new RunView(workspace.playback)), m_notice(new RunNotice(workspace, *m_bar, m_views)),
      m_problemMenu(makeProblemMenu(workspace, this)) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addWidget(m_bar);
    column->addWidget(m_programBar);
    column->addWidget(m_views, 1);
    m_views->addWidget(m_runView);
    setFocusProxy(m_runView);

    connect(m_bar, &OperandBar::done, this, [this] { m_views->currentWidget()->setFocus(); });
    connect(&workspace.store, &StateStore::changed, this, &Workbench::draw);
    connect(&workspace.runs, &RunController::arrived, this, &Workbench::drawRun);
    connect(&workspace.runs, &RunController::rearranged, this, &Workbench::drawRearranged);
    draw();
}

Workbench::~Workbench() {
    delete m_practice;
}

void Workbench::setThemes(const Theme& theme, const Theme& paneTheme) {
    m_paneTheme = paneTheme;
    m_bar->setTheme(theme);
    m_runView->setThemes(theme, paneTheme);
    if (m_compare)
        m_compare->setTheme(paneTheme);
}

void Workbench::resume() {
    const int step = m_workspace.state().step;
    if (m_workspace.runs.run().geometry) {
        drawRun();
        m_workspace.playback.seek(step);
    }
    m_workspace.runs.reread();
}

CompareView& Workbench::compareView() {
    if (!m_compare) {
        m_views->addWidget(m_compare = new CompareView);
        m_compare->setTheme(m_paneTheme);
        connect(m_compare, &CompareView::methodChosen, this, [this](const Method& method) {
            Slide chosen = m_workspace.state().slide();
            chosen.method = method.id;
            chosen.mode = modeId(Mode::Watch);
            chosen.step = 0;
            m_workspace.store.send(ShowSlide{chosen});
            m_runView->setFocus();
        });
    }
    return *m_compare;
}

Slide Workbench::slide() const {
    Slide slide = m_workspace.state().slide();
    slide.chartRange = m_runView->chart().chosenViewport();
    return slide;
}

ExportSection Workbench::section() const {
    const WindowState& state = m_workspace.state();
    ExportSection section = {m_runView->shownRun(), {state.step}, m_title, {}, m_runView->chart().viewport()};
    if (m_runView->overrides().hidesAnswer)
        section.shownRun.answer = nullptr;
    return section;
}

void Workbench::draw() {
    const WindowState& state = m_workspace.state();
    m_bar->setHidden(state.presenting || state.program);
    m_programBar->setHidden(state.presenting || !state.program);
    m_views->setCurrentWidget(state.modeShown() == Mode::Compare ? static_cast<QWidget*>(&compareView())
                                                                 : m_runView);
}

void Workbench::drawRun() {
    const WindowState& state = m_workspace.state();
    endPractice();
    if (state.modeShown() == Mode::Compare)
        return compareView().setJob(m_workspace.runs.job());
    m_title = titleIn(state.modeShown(), state.source());
    m_runView->setShownRun(m_workspace.runs.run(), state.opening.step);
    if (state.opening.chartRange)
        m_runView->chart().setViewport(*state.opening.chartRange);
    if (state.modeShown() == Mode::Watch)
        m_runView->setOverrides({.opening = openingWords(state.opening)});
    beginPractice();
}

void Workbench::drawRearranged() {
    if (!m_runView->shownRun().geometry)
        return;
    // In Drive, the trace on screen is that of the student's moves.
    ShownRun run = m_runView->shownRun();
    const RunGeometryPtr& geometry = m_workspace.runs.run().geometry;
    run.geometry =
        &run.trace() == &geometry->trace()
            ? geometry
            : std::make_shared<const RunGeometry>(run.geometry->sharedTrace(), geometry->arrangement());
    m_runView->setShownRun(run, m_workspace.state().step, true);
}

void Workbench::beginPractice() {
    const RunController& runs = m_workspace.runs;
    if (const auto* quiz = std::get_if<std::shared_ptr<Quiz>>(&runs.exercise()))
        m_practice = new PredictMode(*m_runView, *quiz);
    else if (const auto* drive = std::get_if<std::shared_ptr<Drive>>(&runs.exercise()))
        m_practice = new DriveMode(*m_runView, *drive, runs.job(), runs.linedUp());
    else if (const auto* hunt = std::get_if<std::shared_ptr<Hunt>>(&runs.exercise()))
        m_practice = new HuntMode(*m_runView, *hunt);
    else
        return;

    const Opening& opening = m_workspace.state().opening;
    auto* button = new QPushButton(opening.problem == 0 ? WindowText::tr("New problem")
                                                        : WindowText::tr("Problem %1").arg(opening.problem));
    attachMenu(button, m_problemMenu);
    button->setFocusPolicy(Qt::TabFocus);
    m_practice->addToFoot(button);
    if (opening.replaced)
        m_practice->setFeedback(WindowText::tr("\"%1\" cannot be driven, so the method has changed.")
                                    .arg(MethodText::of(opening.replaced->title)),
                                true);
    m_runView->addPanel(m_practice, m_workspace.state().mode == Mode::FindBug);
}

void Workbench::endPractice() {
    if (!m_practice)
        return m_runView->setOverrides({});
    // Later, since one of its own buttons may be what led here. Until then it must not follow the new run.
    for (QObject* source : std::initializer_list<QObject*>{&m_runView->playback(), &m_runView->diagram(),
                                                           &m_runView->listing()})
        source->disconnect(m_practice);
    if (m_practice->isAncestorOf(window()->focusWidget()))
        m_runView->setFocus();
    m_runView->removePanel(m_practice);
    std::exchange(m_practice, nullptr)->deleteLater();
    m_runView->setOverrides({});
    m_runView->diagram().setGrabbable(false);
    m_runView->listing().setPicking(false);
    m_runView->listing().setGuilty(0);
}

} // namespace polystep
