#pragma once

#include "core/lesson/lesson.h"
#include "ui/operands/mode.h"
#include "ui/theme/theme.h"

#include <QWidget>

#include <map>

class QComboBox;
class QToolButton;

namespace polystep {

class ElidedLabel;
class OperandField;

/// The row that says what to run: the operands, the method, the order and the mode.
class OperandBar : public QWidget {
    Q_OBJECT

public:
    OperandBar();

    void setTheme(const Theme& theme);
    /// These two deal only in what the bar shows, and so not in the title, the note, the step or the chart.
    /// Setting is no change, and throws Refusal for an unknown method or mode.
    void setSlide(const Slide& slide);
    Slide slide() const;

    const Method& method() const { return *m_method; }
    Mode mode() const { return m_mode; }
    Order order() const { return m_order; }
    Format format() const { return m_format; }
    void chooseMode(Mode mode);
    void chooseOrder(Order order);
    void chooseFormat(Format format);
    void chooseMethod(const Method& method);

    OperandField& fieldA() const { return *m_a; }
    OperandField& fieldB() const { return *m_b; }

signals:
    void changed();
    /// The mode does not offer this method, and so has taken another.
    void methodReplaced(const Method& wanted);
    /// The keys should go back to playback.
    void done();

private:
    void take(const Method& method);
    void showChoices();

    Theme m_theme = Theme::light();
    const Method* m_method;
    Mode m_mode = Mode::Watch;
    Order m_order = Order::Descending;
    Format m_format = Format::Auto;
    std::map<Second, QString>
        m_seconds; ///< What the second field last held, for each thing that it asks for.
    OperandField *m_a, *m_b;
    QComboBox* m_methods;
    QList<QToolButton*> m_modes; ///< In the order of Mode.
    QToolButton* m_orderButton;
    ElidedLabel* m_cost;
};

} // namespace polystep
