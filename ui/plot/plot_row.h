#pragma once

#include "core/input/reader.h"
#include "ui/base/task.h"
#include "ui/theme/theme.h"

#include <QWidget>

#include <optional>

class QCheckBox;
class QLabel;
class QToolButton;

namespace polystep {

class OperandField;

/// One polynomial in the list of the Plot view. It reads its own text, off the GUI thread.
class PlotRow : public QWidget {
    Q_OBJECT

public:
    /// The index gives it its name and its colour.
    explicit PlotRow(int index);

    void setTheme(const Theme& theme);
    QString text() const;
    /// Forgets the last reading, too.
    void setText(const QString& text);
    void setShown(bool shown);

    /// The last good reading, which stays while the text has a mistake. Null for an empty field.
    std::shared_ptr<const Polynomial> terms() const { return m_terms; }
    QString variable() const { return m_variable; }
    bool isReading() const { return m_task.isRunning(); }

    /// Says why the polynomial cannot join the others; empty if it can.
    void setConflict(const QString& conflict);

signals:
    void termsChanged();
    void shownChanged(bool shown);
    void removeRequested();
    /// Enter or Esc in the field.
    void done();

private:
    void read();
    void refuse(const InputError& error);
    void showMessage();

    int m_index;
    OperandField* m_field;
    QCheckBox* m_shown;
    QToolButton* m_remove;
    QLabel* m_problem;
    std::shared_ptr<const Polynomial> m_terms;
    QString m_variable;
    std::optional<InputError> m_error;
    QString m_conflict, m_warning;
    Task m_task{[this](const QString& message) { refuse(InputError(message)); }};
};

} // namespace polystep
