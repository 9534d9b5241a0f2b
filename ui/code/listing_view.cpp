#include "ui/code/listing_view.h"

#include "core/base/text.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

namespace polystep {

ListingView::ListingView() {
    setAccessibleName(WindowText::tr("Listing"));
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::TabFocus);
    setMinimumSize(200, 70);
    viewport()->setMouseTracking(true);
}

void ListingView::setTheme(const Theme& theme) {
    m_theme = theme;
    measure();
}

void ListingView::setListing(const Listing& listing) {
    if (listing.lines == m_listing.lines)
        return;
    m_listing = listing;
    m_marks.current = m_marks.cursor = m_marks.guilty = m_revealed = 0;
    measure();
    verticalScrollBar()->setValue(listing.labels.value("start", 1) - 1);
}

// The vertical bar counts whole lines, so that none is cut off at the top.
void ListingView::measure() {
    // A size or two smaller is better than scrolling sideways.
    const int largest = qRound(14 * m_theme.textScale);
    for (int pixels = largest; pixels >= largest * 0.85; --pixels)
        if (m_metrics = ListingMetrics(pixels, m_listing.lines.size());
            m_metrics.widthOf(m_listing.lines) <= width() - 10)
            break;
    const int rows = std::max(1, int(viewport()->height() / m_metrics.lineHeight));
    // The function may stand at the top even if it is short, with its helpers out of the way above.
    const int start = m_listing.labels.value("start", 1) - 1;
    verticalScrollBar()->setRange(
        0, std::max(int(m_listing.lines.size()) > rows ? start : 0, int(m_listing.lines.size()) - rows));
    verticalScrollBar()->setPageStep(rows);
    horizontalScrollBar()->setRange(
        0, std::max(0, int(m_metrics.widthOf(m_listing.lines)) - viewport()->width()));
    horizontalScrollBar()->setPageStep(viewport()->width());
    horizontalScrollBar()->setSingleStep(20);
    reveal(m_revealed);
    viewport()->update();
}

void ListingView::setCurrent(int line, bool faulty) {
    m_marks.current = line;
    m_marks.faulty = faulty;
    setAccessibleDescription(m_listing.lines.value(line - 1).trimmed());
    reveal(line);
    viewport()->update();
}

void ListingView::setBreakpoints(const QSet<int>& lines) {
    m_marks.breakpoints = lines;
    viewport()->update();
}

void ListingView::setGuilty(int line) {
    m_marks.guilty = line;
    reveal(line);
    viewport()->update();
}

void ListingView::setPicking(bool picking) {
    m_picking = picking;
    setCursorLine(0);
}

void ListingView::reveal(int line) {
    if (line == 0)
        return;
    m_revealed = line;
    QScrollBar* bar = verticalScrollBar();
    const int rows = bar->pageStep();
    if (line - 1 < bar->value())
        bar->setValue(line - 1 - (bar->value() - line < rows ? 0 : rows / 5));
    else if (line - 1 >= bar->value() + rows - (rows > 4 ? 1 : 0))
        bar->setValue(line - 1 - (line - bar->value() < 2 * rows ? rows * 2 / 3 : rows / 5));
}

QRect ListingView::rectOfLine(int line) const {
    return {0, int((line - 1 - verticalScrollBar()->value()) * m_metrics.lineHeight), viewport()->width(),
            int(m_metrics.lineHeight)};
}

int ListingView::lineAt(qreal y) const {
    const int line = verticalScrollBar()->value() + int(y / m_metrics.lineHeight) + 1;
    return y >= 0 && line <= m_listing.lines.size() ? line : 0;
}

void ListingView::setCursorLine(int line) {
    if (std::exchange(m_marks.cursor, line) != line)
        viewport()->update();
}

bool ListingView::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride &&
        static_cast<QKeyEvent*>(event)->keyCombination() == QKeyCombination(Qt::Key_F9))
        event->accept();
    else if (event->type() == QEvent::FocusIn)
        setCursorLine(std::max(m_marks.current, verticalScrollBar()->value() + 1));
    else if (event->type() == QEvent::FocusOut || (event->type() == QEvent::Leave && !hasFocus()))
        setCursorLine(0);
    return QAbstractScrollArea::event(event);
}

void ListingView::paintEvent(QPaintEvent*) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), m_theme.card);
    const QRectF rows(0, 0, viewport()->width(), verticalScrollBar()->pageStep() * m_metrics.lineHeight);
    paintListing(painter, rows,
                 QPointF(horizontalScrollBar()->value(), verticalScrollBar()->value() * m_metrics.lineHeight),
                 m_listing, m_marks, m_metrics, m_theme);
}

void ListingView::resizeEvent(QResizeEvent*) {
    measure();
}

void ListingView::mousePressEvent(QMouseEvent* event) {
    const int line = lineAt(event->position().y());
    if (line == 0 || event->button() != Qt::LeftButton)
        return;
    if (event->position().x() < m_metrics.margin)
        emit marginClicked(line);
    else
        emit linePicked(line);
}

void ListingView::mouseMoveEvent(QMouseEvent* event) {
    const bool inMargin = event->position().x() < m_metrics.margin;
    viewport()->setCursor(inMargin || m_picking ? Qt::PointingHandCursor : Qt::ArrowCursor);
    viewport()->setToolTip(inMargin ? WindowText::tr("Click to make play stop at this line") : QString());
    if (m_picking)
        setCursorLine(inMargin ? 0 : lineAt(event->position().y()));
}

void ListingView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if ((key == Qt::Key_Up || key == Qt::Key_Down) && !m_listing.lines.isEmpty()) {
        setCursorLine(
            std::clamp(m_marks.cursor + (key == Qt::Key_Up ? -1 : 1), 1, int(m_listing.lines.size())));
        setAccessibleDescription(m_listing.lines[m_marks.cursor - 1].trimmed());
        reveal(m_marks.cursor);
    } else if (key == Qt::Key_F9 && m_marks.cursor > 0) {
        emit marginClicked(m_marks.cursor);
    } else if ((key == Qt::Key_Return || key == Qt::Key_Enter) && m_marks.cursor > 0) {
        emit linePicked(m_marks.cursor);
    } else {
        QAbstractScrollArea::keyPressEvent(event);
    }
}

} // namespace polystep
