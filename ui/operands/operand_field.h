#pragma once

#include "core/input/reader.h"
#include "ui/theme/theme.h"

#include <QWidget>

class QLabel;
class QMenu;
class QToolButton;

namespace polystep {

class ElidedLabel;
class MarkedEdit;

/// A named field for a polynomial, with how it was read, or what is wrong, underneath. It does no reading
/// itself. A table or a long text, pasted or dropped, is held whole and stands in the field as a summary.
class OperandField : public QWidget {
    Q_OBJECT

public:
    OperandField();

    void setName(const QString& name, const QColor& colour);
    void setTheme(const Theme& theme);

    QString text() const;
    /// Does not count as an edit.
    void setText(const QString& text);

    void showReading(const QString& reading, const QString& warning = {});
    /// Underlines the place, and offers the alternatives.
    void showError(const InputError& error);
    QString message() const;
    bool showsWholeMessage() const;

    /// Asks for a file, or takes the one given, as the field's text.
    void chooseFile();
    void loadFile(const QString& path);

signals:
    void edited();
    /// Enter or Esc: the keys should go back to playback.
    void done();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void hold(const QString& text, const QString& source);
    void replaceText(const QString& text, const QString& source = {});
    bool pasteWhole();
    void editInLines();
    void showMenu(const QPoint& at);

    QLabel* m_name;
    MarkedEdit* m_edit;
    ElidedLabel* m_message;
    QToolButton* m_choose;
    QToolButton* m_editHeld;
    QMenu* m_readings;
    QString m_held;
    QString m_displaced; ///< The held text that typing has just replaced, for Ctrl+Z.
};

} // namespace polystep
