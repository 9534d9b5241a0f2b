#include "ui/window/workbench.h"

#include "core/base/text.h"
#include "core/practice/problems.h"
#include "core/program/program.h"
#include "core/run/trace_text.h"
#include "ui/base/heavy.h"
#include "ui/base/widgets.h"
#include "ui/code/listing_view.h"
#include "ui/compare/compare_view.h"
#include "ui/diagram/diagram_view.h"
#include "ui/operands/operand_bar.h"
#include "ui/operands/operand_field.h"
#include "ui/practice/drive_mode.h"
#include "ui/practice/predict_mode.h"
#include "ui/watch/run_chart.h"
#include "ui/watch/run_view.h"
#include "ui/window/notice.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QInputDialog>
#include <QMenu>
#include <QPushButton>
#include <QRandomGenerator>
#include <QStackedWidget>

namespace polystep {

Workbench::Workbench()
    : m_bar(new OperandBar), m_ownBar(new QWidget), m_ownSummary(makeLabel()), m_pages(new QStackedWidget),
      m_runView(new RunView), m_notice(new Notice(m_pages)), m_problemMenu(new QMenu(this)) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addWidget(m_bar);
    column->addWidget(m_ownBar);
    column->addWidget(m_pages, 1);
    auto* ownRow = new QHBoxLayout(m_ownBar);
    ownRow->setContentsMargins(4, 0, 0, 3);
    auto* edit = new QPushButton(Text::tr("Back to my code"));
    m_ownSummary->setWordWrap(true);
    ownRow->addWidget(m_ownSummary, 1);
    ownRow->addWidget(edit);
    m_ownBar->hide();
    connect(edit, &QPushButton::clicked, this, &Workbench::editorWanted);
    m_pages->addWidget(m_runView);
    setFocusProxy(m_runView);
    makeProblemMenu();

    connect(m_bar, &OperandBar::changed, this, [this] { run({}); });
    connect(m_bar, &OperandBar::done, this, [this] { m_pages->currentWidget()->setFocus(); });
    connect(m_bar, &OperandBar::methodReplaced, this, [this](const Method& wanted) {
        if (m_practice)
            m_practice->setFeedback(
                Text::tr("\"%1\" cannot be driven, so the method has changed.").arg(Text::of(wanted.title)),
                true);
    });
    m_progress.setInterval(250);
    connect(&m_progress, &QTimer::timeout, this, [this] {
        m_notice->showBusy(m_task.done() == 0 ? Text::tr("Reading…")
                                              : Text::tr("Recording: %1 steps so far…")
                                                    .arg(QLocale(QLocale::English).toString(m_task.done())));
    });
    connect(m_notice, &Notice::cancelled, this, [this] {
        m_task.cancel();
        m_progress.stop();
        m_notice->showProblem(Text::tr("Cancelled.") + ' ' +
                              Text::tr("The picture is still that of the last run."));
    });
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

void Workbench::setLinedUp(bool linedUp) {
    if (std::exchange(m_linedUp, linedUp) != linedUp && m_runView->showing().stage &&
        m_bar->mode() != Mode::Predict) {
        Showing showing = m_runView->showing();
        showing.stage = std::make_shared<const Stage>(showing.stage->sharedTrace(),
                                                      linedUp ? Arrangement::LinedUp : Arrangement::Packed);
        m_runView->setShowing(showing, m_runView->playback().step(), true);
    }
}

CompareView& Workbench::compareView() {
    if (!m_compare) {
        m_pages->addWidget(m_compare = new CompareView);
        m_compare->setTheme(m_paneTheme);
        connect(m_compare, &CompareView::methodChosen, this, [this](const Method& method) {
            Slide chosen = m_bar->slide();
            chosen.method = method.id;
            chosen.mode = modeId(Mode::Watch);
            showSlide(chosen);
            m_runView->setFocus();
        });
    }
    return *m_compare;
}

void Workbench::showSlide(const Slide& slide, const QString& remark) {
    try {
        m_bar->setSlide(slide);
        run({slide.step, slide.chartRange, remark});
    } catch (const Refusal& refusal) {
        m_notice->showProblem(refusal.message());
    }
}

void Workbench::showExample(const Method& method, const Example& example) {
    Slide slide;
    slide.method = method.id;
    slide.a = example.a;
    slide.b = example.b;
    slide.order = example.order;
    // An example stays in the mode on screen if that mode offers its method.
    const Mode mode = m_bar->mode() != Mode::Compare && &nearestMethod(m_bar->mode(), method) == &method
                          ? m_bar->mode()
                          : Mode::Watch;
    slide.mode = modeId(example.compare ? Mode::Compare : mode);
    showSlide(slide, Text::tr("%1. %2").arg(Text::of(example.title), Text::of(example.watch)));
}

void Workbench::showOwnRun(const ProgramRun& run) {
    m_task.cancel();
    m_progress.stop();
    m_notice->dismiss();
    endPractice();
    m_pages->setCurrentWidget(m_runView);
    m_runView->setShowing(showingOf(run), run.openAt);
    QStringList summary = {Text::tr("Your program: %1.").arg(run.fileNames.join(", "))};
    if (const std::vector<FaultAt>& faults = run.trace->faults; !faults.empty()) {
        const int step = (run.trace->fatalFault() ? faults.back() : faults.front()).step;
        summary +=
            Text::tr("It goes wrong at step %1, %2.")
                .arg(QString::number(step), placeText(run.trace->listing, run.trace->steps[step].line));
    }
    if (run.verdict)
        summary += run.verdict->say;
    m_ownSummary->setText((summary + run.notices).join(' '));
    m_ownRun = true;
    m_stale = false;
    setBarVisible(m_barVisible);
    emit setupChanged();
}

void Workbench::setBarVisible(bool visible) {
    m_barVisible = visible;
    m_bar->setVisible(visible && !m_ownRun);
    m_ownBar->setVisible(visible && m_ownRun);
}

Slide Workbench::slide() const {
    Slide slide = m_bar->slide();
    slide.title = titleIn(m_bar->mode(), m_bar->method());
    slide.step = m_bar->mode() == Mode::Drive || m_stale ? 0 : m_runView->playback().step();
    if (!m_runView->chart().atHome())
        slide.chartRange = m_runView->chart().viewport();
    return slide;
}

void Workbench::run(const Opening& opening) {
    m_ownRun = false;
    m_stale = true;
    setBarVisible(m_barVisible);
    const Mode mode = m_bar->mode();
    const Arrangement arrangement = mode == Mode::Predict ? Arrangement::Concealed
                                    : m_linedUp           ? Arrangement::LinedUp
                                                          : Arrangement::Packed;
    m_pages->setCurrentWidget(mode == Mode::Compare ? static_cast<QWidget*>(&compareView()) : m_runView);
    m_runView->playback().setPlaying(false);
    m_progress.start();
    // Work of classroom size is over within this wait, and so is drawn in the same frame as its key press.
    constexpr int patienceMs = 25;
    m_task.start(
        [this, slide = m_bar->slide(), arrangement, mode, opening](Progress& progress) -> Task::Delivery {
            auto attempt = shareHeavy(attemptSlide(slide, arrangement, mode != Mode::Compare, progress));
            return [this, attempt, opening] { take(*attempt, opening); };
        },
        patienceMs);
    emit setupChanged();
}

void Workbench::take(Attempt& attempt, const Opening& opening) {
    m_progress.stop();
    QString problem = attempt.refusal;
    if (!problem.isEmpty())
        problem += ' ' + Text::tr("The picture is still that of the last run.");
    for (const size_t i : {1, 0}) {
        OperandField& field = i == 0 ? m_bar->fieldA() : m_bar->fieldB();
        if (attempt.errors[i])
            field.showError(*attempt.errors[i]);
        else
            field.showReading(attempt.readings[i]);
        // The field has room for the start of a message only.
        if (attempt.errors[i] && !field.showsWholeMessage())
            problem = (i == 0 ? "A" : secondName(attempt.job.method->second)) + ": " + field.message();
    }
    if (problem.isEmpty())
        m_notice->dismiss();
    else
        m_notice->showProblem(problem, attempt.refusal.isEmpty() ? 900 : 0);
    if (!attempt.readable)
        return;
    if (m_bar->mode() == Mode::Compare) {
        endPractice();
        std::swap(m_job, attempt.job);
        return compareView().setJob(m_job);
    }
    if (!attempt.showing.stage)
        return;

    std::swap(m_job, attempt.job); // The old job is freed with the attempt, off this thread.
    endPractice();
    m_stale = false;
    Showing showing = attempt.showing;
    showing.title = titleIn(m_bar->mode(), *m_job.method);
    m_runView->setShowing(showing, opening.step);
    if (opening.chartRange)
        m_runView->chart().setViewport(*opening.chartRange);
    if (m_bar->mode() == Mode::Watch)
        m_runView->setVeil({.opening = opening.remark});
    else
        beginPractice(opening.problem);
}

void Workbench::endPractice() {
    if (!m_practice)
        return m_runView->setVeil({});
    // Later, since one of its own buttons may be what led here. Until then it must not follow the new run.
    for (QObject* source : std::initializer_list<QObject*>{&m_runView->playback(), &m_runView->diagram(),
                                                           &m_runView->listing()})
        source->disconnect(m_practice);
    if (m_practice->isAncestorOf(window()->focusWidget()))
        m_runView->setFocus();
    m_runView->removePanel(m_practice);
    std::exchange(m_practice, nullptr)->deleteLater();
    m_runView->setVeil({});
    m_runView->diagram().setGrabbable(false);
    m_runView->listing().setPicking(false);
    m_runView->listing().setGuilty(0);
}

void Workbench::beginPractice(int problem) {
    try {
        if (m_bar->mode() == Mode::Predict)
            m_practice = new PredictMode(*m_runView);
        else if (m_bar->mode() == Mode::Drive)
            m_practice = new DriveMode(*m_runView, m_job, m_linedUp);
        else
            m_practice = new HuntMode(*m_runView, *bugOf(*m_job.method), m_tally);
    } catch (const Refusal& refusal) {
        return m_notice->showProblem(refusal.message());
    }
    auto* button =
        new QPushButton(problem == 0 ? Text::tr("New problem") : Text::tr("Problem %1").arg(problem));
    button->setMenu(m_problemMenu);
    button->setFocusPolicy(Qt::TabFocus);
    m_practice->addToFoot(button);
    m_runView->addPanel(m_practice, m_bar->mode() == Mode::FindBug);
}

void Workbench::makeProblemMenu() {
    m_problemMenu->setTitle(Text::tr("New problem"));
    const QStringList sizes = {Text::tr("&Small"), Text::tr("&Medium"), Text::tr("&Large")};
    for (int size = 1; size <= sizes.size(); ++size)
        m_problemMenu->addAction(sizes[size - 1], this, [this, size] {
            // In a hunt, a bug that is not yet settled, if chance soon finds one.
            int number = 0;
            for (int tries = 0;
                 tries < 200 && (number == 0 || m_tally.settled.contains(&bugOfProblem(number)) ||
                                 &bugOfProblem(number) == bugOf(m_bar->method()));
                 ++tries)
                number = size * 1000 + QRandomGenerator::global()->bounded(1000);
            startProblem(number);
        });
    m_problemMenu->actions().front()->setShortcut(Qt::CTRL | Qt::Key_G);
    m_problemMenu->addAction(Text::tr("By &number…"), this, [this] {
        bool accepted = false;
        const int number = QInputDialog::getInt(
            this, Text::tr("New problem"),
            Text::tr("A number from 1000 to 3999. With the same method, it gives everyone the same problem."),
            firstProblem, firstProblem, lastProblem, 1, &accepted);
        if (accepted)
            startProblem(number);
    });
}

void Workbench::startProblem(int number) {
    const Method& method = m_bar->mode() == Mode::FindBug ? bugOfProblem(number).method : m_bar->method();
    const Problem problem = makeProblem(method, number);
    Slide slide = m_bar->slide();
    slide.method = method.id;
    slide.a = problem.a;
    slide.b = problem.b;
    slide.format = Format::Auto;
    m_bar->setSlide(slide);
    run({.remark = Text::tr("Problem %1").arg(number), .problem = number});
}

QString Workbench::resultText(Notation notation) const {
    return m_runView->showing().stage ? polystep::resultText(m_runView->showing().trace(), notation)
                                      : QString();
}

bool Workbench::resultIsKnown() const {
    return !m_stale && !m_runView->veil().hidesAnswer;
}

bool Workbench::requireResult() {
    if (!resultIsKnown())
        m_notice->showProblem(m_stale ? Text::tr("These operands have no result yet.") + ' ' +
                                            Text::tr("The picture is still that of the last run.")
                                      : Text::tr("The result stays hidden until the exercise is over."),
                              0, 4000);
    return resultIsKnown();
}

void Workbench::copyResult(Notation notation) {
    if (requireResult())
        QGuiApplication::clipboard()->setText(resultText(notation));
}

void Workbench::useResultAsA() {
    if (!requireResult())
        return;
    Slide slide = m_bar->slide();
    slide.a = resultText(Notation::Ascii);
    if (slide.format != Format::Auto && m_job.method && m_job.method->second == Second::Polynomial)
        slide.b = toText(m_job.b.terms);
    slide.format = Format::Auto;
    showSlide(slide);
}

} // namespace polystep
