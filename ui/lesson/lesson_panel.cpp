#include "ui/lesson/lesson_panel.h"

#include "core/base/edition.h"
#include "core/base/text.h"
#include "ui/base/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QToolButton>

namespace polystep {

LessonPanel::LessonPanel(LessonDocument& document, const KeptRecord& progress)
    : m_document(document), m_progress(progress), m_list(new QListWidget), m_title(new QLineEdit),
      m_note(new QPlainTextEdit), m_next(new QPushButton(LessonText::tr("Next"))) {
    setObjectName("card");
    m_list->setObjectName("slides");
    m_list->setAccessibleName(LessonText::tr("Slides"));
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setFocusPolicy(Qt::TabFocus);
    // Dragging blocks until the drop, which a browser does not allow.
    m_list->setDragDropMode(inBrowser ? QAbstractItemView::NoDragDrop : QAbstractItemView::InternalMove);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_title->setMaxLength(std::numeric_limits<int>::max());
    m_title->setPlaceholderText(LessonText::tr("Title"));
    m_title->setAccessibleName(LessonText::tr("Title"));
    m_note->setPlaceholderText(LessonText::tr("A note, shown when presenting"));
    m_note->setAccessibleName(LessonText::tr("Note"));
    m_note->setTabChangesFocus(true);
    m_note->setMaximumHeight(110);

    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(3);
    const auto add = [&](const QString& text, const QString& label, const QKeySequence& key, auto run) {
        auto* action = new QAction(text, this);
        action->setShortcut(key);
        connect(action, &QAction::triggered, this, run);
        m_actions += action;
        if (label.isEmpty())
            return;
        auto* button = new QToolButton;
        button->setAccessibleName(plainName(*action));
        action->setToolTip(plainName(*action));
        action->setIconText(label);
        button->setDefaultAction(action);
        button->setObjectName("small");
        button->setMinimumSize(label.size() == 1 ? 30 : 0, 30);
        button->setFocusPolicy(Qt::TabFocus);
        buttons->addWidget(button);
    };
    add(LessonText::tr("&Add the screen as a slide"), LessonText::tr("New"), Qt::CTRL | Qt::Key_M,
        &LessonPanel::addWanted);
    add(LessonText::tr("U&pdate the slide from the screen"), LessonText::tr("Update"),
        Qt::CTRL | Qt::SHIFT | Qt::Key_M, &LessonPanel::updateWanted);
    add(LessonText::tr("Re&name the slide"), {}, Qt::Key_F2, [this] {
        emit editingBegun();
        m_title->setFocus();
        m_title->selectAll();
    });
    add(LessonText::tr("&Move the slide up"), "↑", Qt::ALT | Qt::Key_Up,
        [this] { m_document.moveTo(m_document.current() - 1); });
    add(LessonText::tr("Move the slide d&own"), "↓", Qt::ALT | Qt::Key_Down,
        [this] { m_document.moveTo(m_document.current() + 1); });
    add(LessonText::tr("&Delete the slide"), "×", Qt::CTRL | Qt::Key_Delete, [this] {
        m_document.remove();
        if (m_document.current() >= 0)
            emit slideChosen(m_document.current());
    });

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(7, 7, 7, 7);
    column->addLayout(buttons);
    column->addWidget(m_list, 1);
    column->addWidget(m_title);
    column->addWidget(m_note);
    column->addWidget(m_next);
    m_next->setFocusPolicy(Qt::TabFocus);
    connect(m_next, &QPushButton::clicked, this, [this] { emit slideChosen(m_document.current() + 1); });
    connect(&progress, &KeptRecord::changed, this, &LessonPanel::showLesson);

    connect(&document, &LessonDocument::changed, this, &LessonPanel::showLesson);
    connect(m_list, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0)
            emit slideChosen(row);
    });
    connect(m_list, &QListWidget::clicked, this,
            [this](const QModelIndex& index) { emit slideChosen(index.row()); });
    connect(
        m_list->model(), &QAbstractItemModel::rowsMoved, this,
        [this](const QModelIndex&, int from, int, const QModelIndex&, int before) {
            m_document.select(from);
            m_document.moveTo(before > from ? before - 1 : before);
        },
        Qt::QueuedConnection);
    connect(m_title, &QLineEdit::textEdited, &document, &LessonDocument::rename);
    connect(m_note, &QPlainTextEdit::textChanged, this,
            [this] { m_document.setNote(m_note->toPlainText()); });
    showLesson();
}

void LessonPanel::showLesson() {
    const QSignalBlocker listBlocker(m_list);
    const QSignalBlocker noteBlocker(m_note);
    const std::vector<Slide>& slides = m_document.lesson().slides;
    while (m_list->count() > m_document.count())
        delete m_list->takeItem(m_list->count() - 1);
    for (int row = 0; row < m_document.count(); ++row) {
        if (row == m_list->count())
            m_list->addItem(QString());
        m_list->item(row)->setText(QString("%1  %2").arg(m_progress.record().resultOf(slides[row])
                                                             ? QString::number(row + 1) + " ✓"
                                                             : QString::number(row + 1),
                                                         slides[row].title.left(200).simplified()));
        m_list->item(row)->setToolTip(plainToolTip(slides[row].title.left(200)));
    }
    const int current = m_document.current();
    m_list->setCurrentRow(current);
    const Slide shown = current >= 0 ? slides[current] : Slide();
    if (m_title->text() != shown.title) {
        m_title->setText(shown.title);
        m_title->setCursorPosition(0);
    }
    if (m_note->toPlainText() != shown.note)
        m_note->setPlainText(shown.note);
    m_next->setEnabled(current + 1 < m_document.count());
    setTone(m_next, m_next->isEnabled() && m_progress.record().resultOf(shown) ? "primary" : nullptr);
    m_title->setEnabled(current >= 0);
    m_note->setEnabled(current >= 0);
    for (QAction* action : m_actions.mid(1))
        action->setEnabled(current >= 0);
    setScreenFits(m_screenFits);
}

void LessonPanel::setScreenFits(bool fits) {
    m_screenFits = fits;
    m_actions[0]->setEnabled(fits);
    m_actions[1]->setEnabled(fits && m_document.current() >= 0);
}

} // namespace polystep
