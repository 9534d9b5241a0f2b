#pragma once

#include <QFrame>
#include <QTimer>

class QLabel;
class QPushButton;

namespace polystep {

/// A message that floats over the top of a widget, so that nothing under it moves.
class Notice : public QFrame {

public:
    explicit Notice(QWidget* over);

    /// Waits `delayMs` first, unless it is already showing. With `forMs`, it goes by itself.
    void showProblem(const QString& text, int delayMs = 0, int forMs = 0);
    /// It goes by itself.
    void showRemark(const QString& text);
    /// With a button, such as Cancel.
    void offer(const QString& text, const QString& button, const std::function<void()>& onClick);
    void dismiss();
    /// Empty if nothing is showing or about to.
    QString text() const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void appear();

    QLabel* m_label;
    QPushButton* m_button;
    std::function<void()> m_onClick;
    QTimer m_delay, m_expiry;
};

} // namespace polystep
