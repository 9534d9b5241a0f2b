#pragma once

#include "ui/theme/theme.h"

#include <QWidget>

class QPushButton;
class QScrollArea;

namespace polystep {

class ChartView;
class PlotRow;

/// A page that gives the chart the whole window, beside a list of up to eight polynomials.
class PlotView : public QWidget {
    Q_OBJECT

public:
    explicit PlotView(QWidget* parent = nullptr);

    void setTheme(const Theme& theme);
    /// Replaces the list, shows every curve and resets the view. Throws Refusal for more than eight.
    void setPolynomials(const QStringList& texts);
    /// Hides the list and the buttons, for presenting.
    void setChartAlone(bool alone);
    /// Shows what `other` shows.
    void takeOver(const PlotView& other);
    /// As typed, from the top; empty fields are left out.
    QStringList polynomials() const;
    ChartView* chart() { return m_chart; }

    /// No reading and no work on the curves is pending.
    bool settled() const;

private:
    void makeRow(int index);
    void addRow();
    void removeRow(PlotRow* row);
    void rowsChanged();
    void showCurves();

    Theme m_theme = Theme::light();
    ChartView* m_chart;
    QScrollArea* m_list;
    QPushButton* m_add;
    QWidget* m_buttons = new QWidget;
    std::vector<PlotRow*> m_rows; ///< All eight; the unused ones are hidden, so that names and colours stay.
};

} // namespace polystep
