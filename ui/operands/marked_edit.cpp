#include "ui/operands/marked_edit.h"

#include <QPainter>

namespace polystep {

void MarkedEdit::setMark(qsizetype position, qsizetype length) {
    m_position = position;
    m_length = length;
    update();
}

void MarkedEdit::paintEvent(QPaintEvent* event) {
    QLineEdit::paintEvent(event);
    if (m_position < 0)
        return;
    // The cursor's rectangle is the only thing that tells how far the text has scrolled.
    const QFontMetricsF metrics(font());
    const auto advance = [&](qsizetype count) { return metrics.horizontalAdvance(text().left(count)); };
    const qreal origin = QRectF(cursorRect()).center().x() - advance(cursorPosition());
    const qreal from = origin + advance(m_position);
    const qreal to = std::max(origin + advance(m_position + m_length), from + metrics.averageCharWidth());
    QPolygonF wave;
    for (qreal x = from; x <= to + 1; x += 2)
        wave += QPointF(x, cursorRect().bottom() + (wave.size() % 2 == 0 ? 1.5 : -1));
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(rect().adjusted(4, 0, -4, 0));
    painter.setPen(QPen(m_colour, 1.6));
    painter.drawPolyline(wave);
}

} // namespace polystep
