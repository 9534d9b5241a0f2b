#pragma once

#include "ui/code/listing_painting.h"

#include <QAbstractScrollArea>

namespace polystep {

/// The code, with the running line marked. By keyboard: Up and Down choose a line, F9 is a click in its
/// margin, and Enter a click on its text.
class ListingView : public QAbstractScrollArea {
    Q_OBJECT

public:
    ListingView();

    void setTheme(const Theme& theme);
    void setListing(const Listing& listing);
    /// Scrolls to the line if it is not in view. 0 marks none.
    void setCurrent(int line, bool faulty);
    void setBreakpoints(const QSet<int>& lines);
    void setGuilty(int line);
    /// Lines light up under the pointer, to be picked.
    void setPicking(bool picking);

    const ListingMarks& marks() const { return m_marks; }
    /// In the viewport.
    QRect rectOfLine(int line) const;
    void reveal(int line);

signals:
    void marginClicked(int line);
    void linePicked(int line);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void measure();
    int lineAt(qreal y) const;
    void setCursorLine(int line);

    Theme m_theme = Theme::light();
    Listing m_listing;
    ListingMetrics m_metrics{14, 0};
    ListingMarks m_marks;
    int m_revealed = 0; ///< Stays in view when the pane changes its size.
    bool m_picking = false;
};

} // namespace polystep
