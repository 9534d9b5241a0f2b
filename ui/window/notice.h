#pragma once

#include <QFrame>
#include <QTimer>

class QLabel;
class QPushButton;

namespace polystep {

/// A message that floats over the top of a widget, so that nothing under it moves.
class Notice : public QFrame {
    Q_OBJECT

public:
    explicit Notice(QWidget* over);

    /// Waits `delayMs` first, unless it is already showing. With `forMs`, it goes by itself.
    void showProblem(const QString& text, int delayMs = 0, int forMs = 0);
    /// With a Cancel button.
    void showBusy(const QString& text);
    void dismiss();
    /// Empty if nothing is showing or about to.
    QString text() const;

signals:
    void cancelled();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void appear();

    QLabel* m_label;
    QPushButton* m_cancel;
    QTimer m_delay, m_expiry;
};

} // namespace polystep
