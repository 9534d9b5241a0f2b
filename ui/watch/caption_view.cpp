#include "ui/watch/caption_view.h"

#include <QAccessible>
#include <QPainter>

namespace polystep {

void paintCaption(QPainter& painter, const QRectF& rect, const QString& text, qreal pixels,
                  const QColor& ink) {
    constexpr int flags = Qt::AlignVCenter | Qt::TextWordWrap;
    for (;; --pixels) {
        painter.setFont(textFont(pixels, QFont::Medium));
        const QRectF needed = QFontMetricsF(painter.font()).boundingRect(rect, flags, text);
        if (pixels <= 10 || (needed.height() <= rect.height() && needed.width() <= rect.width()))
            break;
    }
    painter.setPen(ink);
    painter.drawText(rect, flags, text);
}

CaptionView::CaptionView() {
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void CaptionView::setTheme(const Theme& theme) {
    m_theme = theme;
    resizeEvent(nullptr);
    update();
}

void CaptionView::setCaption(const QString& text, bool alarming) {
    m_alarming = alarming;
    setText(text);
    if (QAccessible::isActive()) {
        QAccessibleEvent alert(this, QAccessible::Alert);
        QAccessible::updateAccessibility(&alert);
    }
    update();
}

void CaptionView::resizeEvent(QResizeEvent*) {
    constexpr qreal longCaptionEms = 66;
    const qreal lines = std::clamp(std::ceil(longCaptionEms * pixels() / std::max(1, width())), 1.0, 3.0);
    setFixedHeight(qRound(pixels() * (lines == 1 ? 2 : 1.25 * lines + 0.1)));
}

void CaptionView::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    paintCaption(painter, rect(), text(), pixels(), m_alarming ? m_theme.danger : m_theme.text);
}

} // namespace polystep
