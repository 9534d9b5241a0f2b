#include "ui/window/notice.h"

#include "ui/base/widgets.h"

#include <QBoxLayout>
#include <QEvent>
#include <QPushButton>

namespace polystep {

Notice::Notice(QWidget* over) : QFrame(over), m_label(makeLabel()), m_button(new QPushButton) {
    setObjectName("notice");
    m_label->setWordWrap(true);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(14, 7, 10, 7);
    row->addWidget(m_label, 1);
    row->addWidget(m_button);
    hide();
    m_delay.setSingleShot(true);
    over->installEventFilter(this);
    connect(&m_expiry, &QTimer::timeout, this, &Notice::dismiss);
    connect(&m_delay, &QTimer::timeout, this, &Notice::appear);
    connect(m_button, &QPushButton::clicked, this, [this] {
        const std::function<void()> onClick = m_onClick; // It may change the notice.
        onClick();
    });
}

void Notice::showProblem(const QString& text, int delayMs, int forMs) {
    forMs > 0 ? m_expiry.start(forMs) : m_expiry.stop();
    m_label->setText(text);
    m_button->hide();
    setTone(this, "danger");
    if (delayMs > 0 && isHidden())
        m_delay.start(delayMs);
    else
        appear();
}

void Notice::showRemark(const QString& text) {
    constexpr int shownMs = 5000;
    showProblem(text, 0, shownMs);
    setTone(this, nullptr);
}

void Notice::offer(const QString& text, const QString& button, const std::function<void()>& onClick) {
    m_button->setText(button);
    m_onClick = onClick;
    m_expiry.stop();
    m_label->setText(text);
    m_button->show();
    setTone(this, nullptr);
    appear();
}

void Notice::dismiss() {
    m_expiry.stop();
    m_delay.stop();
    m_label->clear();
    hide();
}

QString Notice::text() const {
    return m_label->text();
}

void Notice::appear() {
    m_delay.stop();
    const int room = parentWidget()->width();
    const int width = std::min(room - 40, std::max(380, m_label->fontMetrics().horizontalAdvance(text()) +
                                                            (m_button->isHidden() ? 40 : 140)));
    layout()->invalidate();
    setGeometry((room - width) / 2, 6, width, heightForWidth(width));
    show();
    raise();
}

bool Notice::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::Resize && !isHidden())
        appear();
    return false;
}

} // namespace polystep
