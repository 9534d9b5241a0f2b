#pragma once

#include "core/practice/writing.h"
#include "ui/theme/theme.h"

#include <QWidget>

#include <optional>

class QListWidget;

namespace polystep {

/// The lines of a puzzle: those in the function, and under them the ones to choose from. A click or Enter
/// moves a line from the one to the other.
class PuzzleView : public QWidget {
    Q_OBJECT

public:
    PuzzleView();

    void setTheme(const Theme& theme);
    /// `text` is the function as it now stands.
    void setPuzzle(const Method& method, Order order, const QString& text);
    void markRunning(int line, bool alarming);

signals:
    void edited(const QString& text, int line);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void draw();
    /// The place of the current row among the chosen lines, or -1.
    int currentChosen() const;
    void use(int row);
    void shift(int by);
    void takeOut();
    void report(int current);

    Theme m_theme = Theme::light();
    std::pair<const Method*, Order> m_task = {};
    std::optional<LinePuzzle> m_puzzle;
    QStringList m_chosen;
    int m_insertAt = 0;
    int m_running = 0;
    bool m_alarming = false;
    QListWidget* m_list;
    QList<QWidget*> m_buttons;
};

} // namespace polystep
