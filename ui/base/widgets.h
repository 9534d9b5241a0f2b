#pragma once

#include <QFrame>
#include <QLabel>

namespace polystep {

/// A rounded panel around `content`, which may be null.
QFrame* makeCard(QWidget* content, int margin = 4);

/// A label that never reads its text as markup. `tone` is "muted" or "danger".
QLabel* makeLabel(const QString& text = {}, const char* tone = nullptr);
void setTone(QWidget* widget, const char* tone);

/// Users' text, made safe for a tooltip, where Qt would guess at markup.
QString plainToolTip(const QString& text);

/// An action's text without its mnemonic, whether that is marked in a word or follows it in brackets.
QString plainName(const QAction& action);

/// Tells of a problem in a dialog, as plain text.
void showProblem(QWidget* parent, const QString& message);

/// Asks where to save a file of one kind, and adds the suffix if it is left out. Empty if cancelled.
QString askSavePath(QWidget* parent, const QString& title, const QString& kind, const QString& suffix,
                    const QString& start = {});

/// One line of plain text that is cut short with an ellipsis, and is whole in its tooltip.
class ElidedLabel : public QLabel {
public:
    explicit ElidedLabel(const char* tone = nullptr);
    void setLine(const QString& text);

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace polystep
