#pragma once

#include <QObject>

namespace polystep {

/// Playback's keys are plain ones, so they would take Space from a button and the arrows from a list. This
/// gives such keys to the control that has the focus, and lets Esc hand the focus back to `home`.
class KeyRouter : public QObject {
public:
    explicit KeyRouter(QWidget* home);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* m_home;
};

/// Moves the focus to the next or previous control in reading order. Qt's own order is that in which the
/// controls were made, and many are made late.
void focusInReadingOrder(QWidget& window, bool forward);

} // namespace polystep
