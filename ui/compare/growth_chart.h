#pragma once

#include "ui/theme/theme.h"

#include <QWidget>

#include <vector>

namespace polystep {

/// A line for each method: its steps against the number of terms. Each ends in the number of its row.
class GrowthChart : public QWidget {
public:
    GrowthChart();

    void setTheme(const Theme& theme);
    /// As from growthOf.
    void setGrowth(std::vector<std::vector<int>> growth);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Theme m_theme = Theme::light();
    std::vector<std::vector<int>> m_growth;
};

} // namespace polystep
