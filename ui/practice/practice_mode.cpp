#include "ui/practice/practice_mode.h"

#include "core/algebra/printing.h"
#include "ui/base/widgets.h"

#include <QBoxLayout>
#include <QPushButton>

namespace polystep {
namespace {

void showAndSay(QLabel* label, const QString& text) {
    if (label->text() == text)
        return;
    label->setText(text);
    announce(label, text);
}

} // namespace

PracticeMode::PracticeMode(RunView& view)
    : m_view(view), m_task(new QHBoxLayout), m_foot(new QHBoxLayout), m_prompt(makeLabel()),
      m_feedback(makeLabel()) {
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins(0, 0, 0, 5);
    rows->setSpacing(3);
    setMinimumWidth(400); // Or it would keep the window too wide for the listing to move below.
    m_prompt->setObjectName("prompt");
    for (QLabel* label : {m_prompt, m_feedback}) {
        label->setWordWrap(true);
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    }
    rows->addWidget(m_prompt);
    m_foot->addWidget(m_feedback, 1);
    m_foot->addStrut(36);
    for (QHBoxLayout* row : {m_task, m_foot}) {
        row->setSpacing(6);
        rows->addLayout(row);
    }
    m_task->setAlignment(Qt::AlignLeft);
}

void PracticeMode::addToFoot(QWidget* button) {
    m_foot->addWidget(button);
}

QList<QAction*> PracticeMode::makeMenuItems(QObject* parent) const {
    QList<QAction*> items;
    for (QPushButton* button : findChildren<QPushButton*>())
        if (button->isVisible() && button->isEnabled() && !button->actions().isEmpty()) {
            items += new QAction(button->text() + '\t' + button->toolTip(), parent);
            connect(items.back(), &QAction::triggered, button, &QPushButton::click);
        }
    return items;
}

QString PracticeMode::prompt() const {
    return m_prompt->text();
}

QString PracticeMode::feedback() const {
    return m_feedback->text();
}

void PracticeMode::setPrompt(const QString& text) {
    showAndSay(m_prompt, withCapitals(text));
}

void PracticeMode::setFeedback(const QString& text, bool wrong) {
    showAndSay(m_feedback, withCapitals(text));
    setTone(m_feedback, wrong ? "danger" : nullptr);
}

QPushButton* PracticeMode::addButton(QLayout* row, const QString& text, const QKeySequence& key) {
    auto* button = new QPushButton(text);
    button->setFocusPolicy(Qt::TabFocus);
    if (!key.isEmpty()) {
        auto* action = new QAction(button);
        action->setShortcut(key);
        connect(action, &QAction::triggered, button, &QPushButton::click);
        button->addAction(action);
        button->setToolTip(key.toString(QKeySequence::NativeText));
    }
    row->addWidget(button);
    return button;
}

} // namespace polystep
