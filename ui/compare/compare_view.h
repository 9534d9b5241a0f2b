#pragma once

#include "core/run/compare.h"
#include "ui/base/task.h"
#include "ui/theme/theme.h"

#include <QWidget>

class QTableWidget;

namespace polystep {

class BarChart;
class GrowthChart;

/// The three ways to store the operands, and the counted work of each method for their operation.
class CompareView : public QWidget {
    Q_OBJECT

public:
    CompareView();

    /// With `forBackRow`, the text is as large as the theme says, and the small print is left out.
    void setTheme(const Theme& theme, bool forBackRow = false);
    /// Runs the methods in the background.
    void setJob(const Job& job);
    void showWork(const Job& job, const std::vector<MethodWork>& work,
                  const std::vector<std::vector<int>>& growth = {});

    /// Paints the whole view from the origin, on any device.
    void paintOn(QPainter& painter);

    QTableWidget& storageTable() const { return *m_storage; }
    QTableWidget& workTable() const { return *m_work; }

signals:
    void methodChosen(const Method& method);

private:
    void showStorage();
    void showRows();
    void showInsteadOfWork(const QString& text);

    Theme m_theme = Theme::light();
    Job m_job;
    std::vector<MethodWork> m_rows;
    QTableWidget *m_storage, *m_work;
    BarChart* m_storageBars;
    GrowthChart* m_growth;
    bool m_forBackRow = false;
    Task m_task{[this](const QString& message) { showInsteadOfWork(message); }};
};

} // namespace polystep
