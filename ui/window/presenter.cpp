#include "ui/window/presenter.h"

#include "core/base/text.h"
#include "ui/base/widgets.h"
#include "ui/lesson/lesson_document.h"
#include "ui/operands/operand_bar.h"
#include "ui/watch/run_view.h"
#include "ui/window/workbench.h"

#include <QAction>
#include <QGridLayout>
#include <QKeyEvent>

namespace polystep {

Presenter::Presenter(QWidget* window, Workbench& workbench, LessonDocument& lesson)
    : m_workbench(workbench), m_lesson(lesson), m_blank(new QWidget(window)), m_title(new ElidedLabel),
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
    m_blank->setAccessibleName(Text::tr("Blank screen"));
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
    add(Text::tr("Stop presenting"), {Qt::Key_Escape}, &Presenter::leaveWanted);
    add(Text::tr("Blank screen"), {Qt::Key_B, Qt::Key_Period}, [this, window] {
        m_workbench.runView().playback().setPlaying(false);
        m_blank->setGeometry(window->rect());
        m_blank->show();
        m_blank->raise();
        m_blank->setFocus();
    });
    m_listing = add(Text::tr("Listing"), {Qt::Key_L}, &Presenter::panesChanged);
    m_chart = add(Text::tr("Chart"), {Qt::Key_C}, &Presenter::panesChanged);
    m_listing->setCheckable(true);
    m_chart->setCheckable(true);
    add(Text::tr("Keys"), {Qt::Key_Question}, &Presenter::keysWanted);

    connect(&workbench.runView().playback(), &Playback::pushedForward, this, &Presenter::pushForward);
    connect(&workbench.runView().playback(), &Playback::pushedBack, this, &Presenter::pushBack);
    connect(&lesson, &LessonDocument::changed, this, &Presenter::showTitle);
    connect(&workbench, &Workbench::setupChanged, this, &Presenter::panesChanged);
}

qreal Presenter::textScaleFor(QSize screen) {
    return std::max(1.5, 2.2 * std::min(screen.width() / 1920.0, screen.height() / 1080.0));
}

void Presenter::setTheme(const Theme& theme) {
    m_title->setFont(textFont(21 * theme.textScale, QFont::DemiBold));
    m_place->setFont(textFont(13 * theme.textScale));
    m_note->setFont(textFont(14 * theme.textScale));
    m_note->setMaximumHeight(qRound(56 * theme.textScale));
}

void Presenter::setPresenting(bool presenting) {
    m_presenting = presenting;
    for (QAction* action : m_actions)
        action->setEnabled(presenting);
    m_blank->hide();
    showTitle();
}

bool Presenter::showsListing() const {
    return m_listing->isChecked() || m_workbench.bar().mode() == Mode::FindBug;
}

bool Presenter::showsChart() const {
    return m_chart->isChecked();
}

void Presenter::setOnSlide(bool onSlide) {
    m_onSlide = onSlide;
    showTitle();
}

void Presenter::showTitle() {
    const int current = m_onSlide ? m_lesson.current() : -1;
    setVisible(m_presenting && current >= 0);
    if (current < 0)
        return;
    const Slide& slide = m_lesson.lesson().slides[current];
    m_title->setText(slide.title.left(300).simplified());
    m_place->setText(QString("%1 / %2").arg(current + 1).arg(m_lesson.count()));
    m_note->setText(slide.note.left(2000));
    m_note->setHidden(slide.note.isEmpty());
}

void Presenter::pushForward() {
    if (!m_presenting || (m_workbench.practice() && m_workbench.practice()->reveal()))
        return;
    if (const int next = m_lesson.current() + (m_onSlide ? 1 : 0); next >= 0 && next < m_lesson.count())
        emit slideWanted(next, false);
}

void Presenter::pushBack() {
    if (m_presenting && m_onSlide && m_lesson.current() > 0)
        emit slideWanted(m_lesson.current() - 1, true);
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
