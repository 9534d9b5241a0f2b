#include "ui/window/presenter.h"

#include "core/base/text.h"
#include "ui/base/widgets.h"
#include "ui/lesson/lesson_document.h"
#include "ui/operands/operand_bar.h"
#include "ui/practice/practice_mode.h"
#include "ui/watch/run_view.h"
#include "ui/window/workbench.h"

#include <QAction>
#include <QGridLayout>
#include <QKeyEvent>

namespace polystep {

Presenter::Presenter(QWidget* window, Workbench& workbench, Workspace& workspace)
    : m_workbench(workbench), m_workspace(workspace), m_blank(new QWidget(window)), m_title(new ElidedLabel),
      m_place(makeLabel({}, "muted")), m_note(makeLabel({}, "muted")) {
    m_note->setWordWrap(true);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(20, 6, 20, 8);
    grid->setVerticalSpacing(2);
    grid->addWidget(m_title, 0, 0);
    grid->addWidget(m_place, 0, 1);
    grid->addWidget(m_note, 1, 0, 1, 2);
    grid->setColumnStretch(0, 1);
    hide();
    m_blank->setStyleSheet("background: black");
    m_blank->setAccessibleName(WindowText::tr("Blank screen"));
    m_blank->setCursor(Qt::BlankCursor);
    m_blank->installEventFilter(this);
    m_blank->hide();

    const auto add = [&](const QString& text, const QList<QKeySequence>& keys, auto run) {
        auto* action = new QAction(text, this);
        action->setShortcuts(keys);
        action->setEnabled(false);
        connect(action, &QAction::triggered, this, run);
        m_actions += action;
        return action;
    };
    add(WindowText::tr("Stop presenting"), {Qt::Key_Escape},
        [this] { m_workspace.store.send(Present{false}); });
    add(WindowText::tr("Blank screen"), {Qt::Key_B, Qt::Key_Period}, [this, window] {
        m_workspace.playback.setPlaying(false);
        m_blank->setGeometry(window->rect());
        m_blank->show();
        m_blank->raise();
        m_blank->setFocus();
    });
    const auto choosePanes = [this] {
        m_workspace.store.send(PresentPanes{m_listing->isChecked(), m_chart->isChecked()});
    };
    m_listing = add(WindowText::tr("Listing"), {Qt::Key_L}, choosePanes);
    m_chart = add(WindowText::tr("Chart"), {Qt::Key_C}, choosePanes);
    m_listing->setCheckable(true);
    m_chart->setCheckable(true);
    add(WindowText::tr("Keys"), {Qt::Key_Question}, &Presenter::keysWanted);

    connect(&workspace.playback, &Playback::pushedForward, this, &Presenter::pushForward);
    connect(&workspace.playback, &Playback::pushedBack, this, &Presenter::pushBack);
    connect(&workspace.lesson, &LessonDocument::changed, this, &Presenter::draw);
    connect(&workspace.store, &StateStore::changed, this, &Presenter::draw);
    draw();
}

Presenter::~Presenter() {
    delete m_blank;
}

void Presenter::setTheme(const Theme& theme) {
    m_title->setFont(textFont(21 * theme.textScale, QFont::DemiBold));
    m_place->setFont(textFont(13 * theme.textScale));
    m_note->setFont(textFont(14 * theme.textScale));
    m_note->setMaximumHeight(qRound(56 * theme.textScale));
}

void Presenter::draw() {
    const WindowState& state = m_workspace.state();
    const LessonDocument& lesson = m_workspace.lesson;
    for (QAction* action : m_actions)
        action->setEnabled(state.presenting);
    m_listing->setChecked(state.presentsListing);
    m_chart->setChecked(state.presentsChart);
    if (!state.presenting)
        m_blank->hide();

    const int current = state.onSlide ? lesson.current() : -1;
    setHidden(!state.presenting || current < 0);
    if (current < 0)
        return;
    const Slide& slide = lesson.lesson().slides[current];
    m_title->setText(slide.title.left(300).simplified());
    m_place->setText(QString("%1 / %2").arg(current + 1).arg(lesson.count()));
    m_note->setText(slide.note.left(2000));
    m_note->setHidden(slide.note.isEmpty());
}

void Presenter::pushForward() {
    const WindowState& state = m_workspace.state();
    if (!state.presenting ||
        (state.page == Page::Run && m_workbench.practice() && m_workbench.practice()->reveal()))
        return;
    if (const int next = m_workspace.lesson.current() + (state.onSlide ? 1 : 0);
        next >= 0 && next < m_workspace.lesson.count())
        showSlide(next, false);
}

void Presenter::pushBack() {
    if (m_workspace.state().presenting && m_workspace.state().onSlide && m_workspace.lesson.current() > 0)
        showSlide(m_workspace.lesson.current() - 1, true);
}

void Presenter::showSlide(int index, bool atEnd) {
    m_workspace.showSlide(index, atEnd);
    if (m_workspace.state().page == Page::Run)
        m_workbench.setFocus();
}

// Any key ends a blank screen, and does nothing else.
bool Presenter::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        event->accept();
        return true;
    }
    if (event->type() != QEvent::KeyPress && event->type() != QEvent::MouseButtonPress)
        return false;
    m_workbench.setFocus();
    m_blank->hide();
    return true;
}

} // namespace polystep
