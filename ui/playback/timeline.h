#pragma once

#include "ui/playback/playback.h"
#include "ui/theme/theme.h"

#include <QSlider>

namespace polystep {

/// A slider over the steps, with the phases and faults marked.
class Timeline : public QSlider {
public:
    explicit Timeline(Playback& playback);

    void setTheme(const Theme& theme);
    /// Shows only the steps up to this one, so that the rest give nothing away. `never` shows all.
    void setKnown(int step);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent*) override {}

private:
    void follow();
    /// The slider counts moves at the present pace.
    int movesTo(int step) const;
    int furthest() const;
    qreal xOf(int step) const;
    qreal span() const;

    Playback& m_playback;
    Theme m_theme = Theme::light();
    int m_known = never;
};

} // namespace polystep
