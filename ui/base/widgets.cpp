#include "ui/base/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QMenu>
#include <QPainter>
#include <QPushButton>
#include <QRegularExpression>
#include <QScreen>
#include <QStyle>

namespace polystep {

QFrame* makeCard(QWidget* content, int margin) {
    auto* card = new QFrame;
    card->setObjectName("card");
    if (content) {
        auto* layout = new QVBoxLayout(card);
        layout->setContentsMargins(margin, margin, margin, margin);
        layout->addWidget(content);
    }
    return card;
}

QLabel* makeLabel(const QString& text, const char* tone) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setProperty("tone", tone);
    return label;
}

void setTone(QWidget* widget, const char* tone) {
    if (widget->property("tone").toString() == QLatin1String(tone))
        return;
    widget->setProperty("tone", tone);
    widget->style()->unpolish(widget);
    widget->style()->polish(widget);
    widget->update();
}

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : "<p style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

QString plainName(const QAction& action) {
    return action.text().remove(QRegularExpression("\\(&.\\)|&|…"));
}

void attachMenu(QAbstractButton* button, QMenu* menu) {
    if (auto* push = qobject_cast<QPushButton*>(button)) {
        push->setMenu(menu); // For its arrow only.
        QObject::disconnect(push, &QPushButton::pressed, nullptr, nullptr);
    }
    QObject::connect(button, &QAbstractButton::clicked, menu, [button, menu] {
        const QPoint top = button->mapToGlobal(QPoint());
        const int height = menu->sizeHint().height();
        const bool fitsBelow =
            top.y() + button->height() + height <= button->screen()->availableGeometry().bottom();
        menu->popup(top + QPoint(0, fitsBelow ? button->height() : -height));
    });
}

ElidedLabel::ElidedLabel(const char* tone) {
    setTextFormat(Qt::PlainText);
    setProperty("tone", tone);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void ElidedLabel::setLine(const QString& text) {
    setText(text);
    setToolTip(plainToolTip(text));
}

void ElidedLabel::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.drawText(contentsRect(), int(alignment()),
                     fontMetrics().elidedText(text(), Qt::ElideRight, contentsRect().width()));
}

} // namespace polystep
