#include "ui/window/main_window.h"

#include "core/base/text.h"
#include "ui/base/widgets.h"
#include "ui/chart/chart_view.h"
#include "ui/lesson/lesson_files.h"
#include "ui/lesson/lesson_panel.h"
#include "ui/operands/operand_bar.h"
#include "ui/operands/operand_field.h"
#include "ui/playback/transport.h"
#include "ui/plot/plot_view.h"
#include "ui/program/program_page.h"
#include "ui/watch/run_view.h"
#include "ui/window/help.h"
#include "ui/window/key_router.h"
#include "ui/window/presenter.h"
#include "ui/window/workbench.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSplitter>
#include <QStackedWidget>

namespace polystep {

MainWindow::MainWindow(LessonDocument& lesson) : m_lesson(lesson), m_pageActions(new QActionGroup(this)) {
    applyTheme(m_preferences.theme());
    m_pages = new QStackedWidget;
    m_workbench = new Workbench;
    m_files = new LessonFiles(lesson, this);
    m_panel = new LessonPanel(lesson);
    m_presenter = new Presenter(this, *m_workbench, lesson);
    m_pages->addWidget(m_workbench);

    auto* sides = new QSplitter;
    sides->setHandleWidth(7);
    sides->setChildrenCollapsible(false);
    sides->addWidget(m_panel);
    sides->addWidget(m_pages);
    sides->setStretchFactor(1, 1);
    sides->setSizes({230, 1000});
    auto* column = new QVBoxLayout(new QWidget(this));
    column->setContentsMargins(12, 4, 12, 5);
    column->setSpacing(0);
    column->addWidget(m_presenter);
    column->addWidget(sides, 1);
    setCentralWidget(column->parentWidget());
    setAcceptDrops(true);
    new KeyRouter(m_workbench);

    makeMenus();
    connectLesson();
    connect(m_workbench, &Workbench::setupChanged, this, &MainWindow::showPageState);
    connect(m_presenter, &Presenter::leaveWanted, this, [this] { setPresenting(false); });
    connect(m_presenter, &Presenter::panesChanged, this, &MainWindow::showPanes);
    connect(m_presenter, &Presenter::slideWanted, this, &MainWindow::showLessonSlide);
    connect(m_presenter, &Presenter::keysWanted, this, [this] {
        showKeys(this, m_presenter->keyActions() + m_workbench->runView().stepActions().all(), m_paneScale);
    });

    if (!restoreGeometry(m_preferences.geometry))
        resize(QSize(1440, 900).boundedTo(screen()->availableSize() - QSize(8, 40)));
    m_workbench->runView().restorePanes(m_preferences.panes);
    showPreferences();
    const Example& example = methods().front().examples.front();
    Slide first;
    first.method = methods().front().id;
    first.a = example.a;
    first.b = example.b;
    m_workbench->showSlide(first);
    m_workbench->setFocus();
}

void MainWindow::connectLesson() {
    const auto showName = [this] {
        const bool none = m_lesson.count() == 0 && m_lesson.path().isEmpty() && !m_lesson.isModified();
        setWindowTitle(none ? "PolyStep[*]"
                            : m_lesson.displayName().replace("[*]", "[*][*]") + "[*] – PolyStep");
        setWindowModified(m_lesson.isModified());
    };
    showName();
    connect(&m_lesson, &LessonDocument::changed, this, showName);
    connect(m_files, &LessonFiles::opened, this, [this] {
        m_showPanel->setChecked(true);
        if (m_lesson.count() > 0)
            showLessonSlide(0);
    });
    connect(m_panel, &LessonPanel::slideChosen, this, [this](int slide) { showLessonSlide(slide); });
    connect(m_panel, &LessonPanel::editingBegun, this, [this] { m_showPanel->setChecked(true); });
    connect(m_panel, &LessonPanel::updateWanted, this, [this] { m_lesson.retake(m_workbench->slide()); });
    connect(m_panel, &LessonPanel::addWanted, this, [this] {
        m_lesson.add(m_workbench->slide());
        m_presenter->setOnSlide(true);
        m_showPanel->setChecked(true);
    });
    connect(m_workbench, &Workbench::setupChanged, this, [this] { m_presenter->setOnSlide(false); });
}

void MainWindow::showLessonSlide(int slide, bool atEnd) {
    m_lesson.select(slide);
    Slide shown = m_lesson.lesson().slides[slide];
    if (atEnd && shown.mode == modeId(Mode::Watch))
        shown.step = never;
    m_pages->setCurrentWidget(m_workbench);
    m_workbench->showSlide(shown);
    m_presenter->setOnSlide(true);
    if (m_presenter->isPresenting())
        m_workbench->setFocus();
}

PlotView& MainWindow::plotView() {
    if (!m_plot) {
        m_pages->addWidget(m_plot = new PlotView);
        showThemes(true);
        const Job& job = m_workbench->job();
        const Style style = {Notation::Ascii, job.method ? variableOf(job) : "x"};
        QStringList texts = {toText(job.a.terms, style)};
        if (job.method && job.method->second == Second::Polynomial)
            texts += toText(job.b.terms, style);
        m_plot->setPolynomials(texts);
    }
    return *m_plot;
}

ProgramPage& MainWindow::programPage() {
    if (!m_program) {
        m_pages->addWidget(m_program = new ProgramPage);
        showThemes(true);
        connect(m_workbench, &Workbench::editorWanted, this, [this] { showPage(Page::Code); });
        connect(m_program, &ProgramPage::traced, this, [this](const ProgramRun& run) {
            m_pages->setCurrentWidget(m_workbench);
            m_workbench->showOwnRun(run);
            m_workbench->setFocus();
        });
    }
    return *m_program;
}

bool MainWindow::maybeSaveProgram() {
    return !m_program || m_program->maybeSave();
}

void MainWindow::showPage(Page page) {
    m_workbench->runView().playback().setPlaying(false);
    if (page == Page::Plot) {
        m_pages->setCurrentWidget(&plotView());
    } else if (page == Page::Code) {
        const Operands operands = operandsOf(m_workbench->job());
        programPage().setOperands(operands.a, operands.b);
        m_pages->setCurrentWidget(m_program);
    } else {
        m_pages->setCurrentWidget(m_workbench);
        const Mode mode = m_workbench->bar().mode();
        const Mode wanted = page == Page::Compare   ? Mode::Compare
                            : mode == Mode::Compare ? Mode::Watch
                                                    : mode;
        if (wanted != mode || m_workbench->showsOwnRun())
            m_workbench->bar().chooseMode(wanted);
    }
    showPageState();
    if (page == Page::Steps)
        m_workbench->setFocus();
}

void MainWindow::showPageState() {
    const bool own = m_workbench->showsOwnRun();
    const Page page = m_pages->currentWidget() == m_plot                   ? Page::Plot
                      : m_pages->currentWidget() == m_program              ? Page::Code
                      : m_workbench->bar().mode() == Mode::Compare && !own ? Page::Compare
                                                                           : Page::Steps;
    m_pageActions->actions()[int(page == Page::Steps && own ? Page::Code : page)]->setChecked(true);
    // A slide holds a method and operands, and so cannot hold a plot or a program.
    m_panel->setScreenFits(m_pages->currentWidget() == m_workbench && !own);
    for (QAction* action : m_runActions)
        action->setEnabled(page == Page::Steps);
    // A clicker must get past a slide that has no steps.
    const StepActions& steps = m_workbench->runView().stepActions();
    for (QAction* action : {steps.forward, steps.back})
        action->setEnabled(page == Page::Steps || (page == Page::Compare && m_presenter->isPresenting()));
    m_workbench->runView().playback().setIdle(page != Page::Steps);
}

void MainWindow::setPresenting(bool presenting) {
    if (presenting == m_presenter->isPresenting())
        return;
    if (presenting) {
        remember();
        m_stateBefore = windowState();
    }
    m_presenter->setPresenting(presenting);
    m_present->setChecked(presenting);
    menuBar()->setHidden(presenting);
    showPanes();
    showPageState();
    setWindowState(presenting ? Qt::WindowFullScreen : m_stateBefore);
    if (!presenting)
        m_workbench->runView().restorePanes(m_preferences.panes);
    showThemes(true);
    m_pages->currentWidget()->setFocus();
}

void MainWindow::takeOver(const MainWindow& other) {
    m_workbench->showSlide(other.m_workbench->slide());
    m_showPanel->setChecked(other.m_showPanel->isChecked());
    m_workbench->runView().playback().setSpeedIndex(other.m_workbench->runView().playback().speedIndex());
    if (other.m_plot)
        plotView().setPolynomials(other.m_plot->polynomials());
    showPage(Page(other.m_pageActions->actions().indexOf(other.m_pageActions->checkedAction())));
}

void MainWindow::prefer(const std::function<void(Preferences&)>& change) {
    change(m_preferences);
    showPreferences();
    remember();
}

void MainWindow::showPreferences() {
    showThemes(true);
    showPanes();
    m_workbench->setLinedUp(m_preferences.linedUp);
    m_workbench->runView().playback().setAnimated(m_preferences.animated);
}

// The panes' text grows with the window, so that a large screen shows things larger, not just further apart.
void MainWindow::showThemes(bool force) {
    Theme theme = m_preferences.theme();
    const qreal room = std::min(width() / 1440.0, height() / 820.0);
    const qreal scale = m_presenter->isPresenting()
                            ? Presenter::textScaleFor(size()) * std::sqrt(theme.textScale)
                            : theme.textScale * std::max(1.0, std::floor(room * 10) / 10);
    if (std::exchange(m_paneScale, scale) == scale && !force)
        return;
    // Only on a 4K screen that the system does not scale do the controls need to grow as well.
    if (room >= 2)
        theme.textScale *= 1.6;
    // The controls grow no further than lets the window fit its screen.
    const QSize display = screen()->availableSize();
    theme.textScale = std::min(theme.textScale,
                               std::max(1.2, std::min(display.width() / 1024.0, display.height() / 580.0)));
    applyTheme(theme);
    Theme panes = theme;
    panes.textScale = scale;
    m_workbench->setThemes(theme, panes);
    m_presenter->setTheme(panes);
    if (m_program)
        m_program->setTheme(theme);
    if (m_plot) {
        m_plot->setTheme(theme);
        m_plot->chart()->setTheme(panes);
    }
}

void MainWindow::showPanes() {
    const bool presenting = m_presenter->isPresenting();
    RunView& view = m_workbench->runView();
    view.setListingVisible(presenting ? m_presenter->showsListing()
                                      : m_preferences.listing || m_workbench->bar().mode() == Mode::FindBug);
    view.setChartVisible(presenting ? m_presenter->showsChart() : m_preferences.chart);
    if (presenting)
        view.shareHeight(m_workbench->bar().mode() == Mode::FindBug ? 64 : 70);
    view.transport().setHidden(presenting);
    m_workbench->setBarVisible(!presenting);
    m_panel->setVisible(m_showPanel->isChecked() && !presenting);
}

void MainWindow::remember() {
    if (isVisible() && !m_presenter->isPresenting()) {
        m_preferences.geometry = saveGeometry();
        m_preferences.panes = m_workbench->runView().savePanes();
    }
    m_preferences.save();
}

bool MainWindow::focusNextPrevChild(bool forward) {
    focusInReadingOrder(*this, forward);
    return true;
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(maybeSaveProgram() && m_files->maybeSave());
    remember();
}

void MainWindow::resizeEvent(QResizeEvent* event) {
    QMainWindow::resizeEvent(event);
    showThemes(false);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->urls().value(0).isLocalFile())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    // After the drop has ended, since opening may ask a question.
    QMetaObject::invokeMethod(
        this,
        [this, path = event->mimeData()->urls().value(0).toLocalFile()] {
            if (path.endsWith(".polystep", Qt::CaseInsensitive))
                m_files->open(path);
            else if (m_pages->currentWidget() == m_program)
                m_program->openFiles({path});
            else
                showProblem(this,
                            Text::tr("To read a polynomial from a file, drop it on the field for A or B."));
        },
        Qt::QueuedConnection);
}

} // namespace polystep
