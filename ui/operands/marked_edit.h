#pragma once

#include <QLineEdit>

namespace polystep {

/// A line edit that can underline a stretch of its text with a wave.
class MarkedEdit : public QLineEdit {
public:
    /// A negative position marks nothing.
    void setMark(qsizetype position, qsizetype length);
    qsizetype markPosition() const { return m_position; }
    void setMarkColour(const QColor& colour) { m_colour = colour; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    qsizetype m_position = -1, m_length = 0;
    QColor m_colour;
};

} // namespace polystep
