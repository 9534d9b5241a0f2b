#include "ui/base/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QFileDialog>
#include <QMessageBox>
#include <QPainter>
#include <QRegularExpression>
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

void showProblem(QWidget* parent, const QString& message) {
    auto* box = new QMessageBox(QMessageBox::Warning, "PolyStep", {}, QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setText(message);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

QString askSavePath(QWidget* parent, const QString& title, const QString& kind, const QString& suffix,
                    const QString& start) {
    QFileDialog dialog(parent, title, start, QString("%1 (*.%2)").arg(kind, suffix));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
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
