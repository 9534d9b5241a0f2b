#pragma once

#include "ui/chart/chart_picture.h"
#include "ui/diagram/camera.h"
#include "ui/watch/shown_run.h"

namespace polystep {

/// Steps of one run, to be exported.
struct ExportSection {
    ShownRun shownRun;
    std::vector<int> steps = {};
    QString title = {};
    QString note = {};
    std::optional<Viewport> chartRange = {};
    std::optional<Job> compared = {}; ///< If set, the section is one page of the Compare view.
    QString deckTitle = {};
    QString caption = {}; ///< Stands in place of the steps' own, if not empty.
};

/// The size of a page, in its own units.
constexpr QSize pageSize(1280, 720);

/// Paints a section's steps as 16:9 pages, with the window's own layout and painting.
class PagePainter {
public:
    PagePainter(const ExportSection& section, Theme theme);

    /// With a `progress` under 1, the step is still happening.
    void paint(QPainter& painter, int step, qreal progress = 1);

private:
    void paintDiagram(QPainter& painter, const QRectF& card, int step, qreal progress);
    void paintCode(QPainter& painter, const QRectF& card, int step);
    void paintCurves(QPainter& painter, const QRectF& card, int step);
    /// Draws the card's outline, and covers whatever has spilled out of it within `around`: SVG cannot clip.
    void frame(QPainter& painter, const QRectF& card, const QRectF& around) const;

    const ExportSection& m_section;
    Theme m_theme;
    Viewport m_range;
    ChartPainter m_chart;
    Camera m_camera;
    int m_firstLine = -100;
    int m_chartStep = -1;
    std::vector<ChartCurve> m_curves;
};

} // namespace polystep
