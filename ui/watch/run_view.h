#pragma once

#include "ui/playback/step_actions.h"
#include "ui/watch/shown_run.h"

#include <QWidget>

class QSplitter;
class QVBoxLayout;

namespace polystep {

class CaptionView;
class DiagramView;
class ListingView;
class RunChart;
class PlaybackBar;

/// What the view hides or replaces, such as what a practice mode keeps from the student.
struct ViewOverrides {
    QString caption = {}; ///< Stands in place of the step's caption, if not empty.
    QString opening = {}; ///< Stands in place of the caption of step 0.
    bool alarming = false;
    bool hidesLine = false;
    bool hidesAnswer = false;
    int known = never; ///< The last step that the timeline shows.
};

/// The diagram, the caption, the listing, the chart and the playback bar, all at the playback's step.
class RunView : public QWidget {
    Q_OBJECT

public:
    explicit RunView(Playback& playback);

    /// `paneTheme` is for the four panes, whose text grows with the window.
    void setThemes(const Theme& theme, const Theme& paneTheme);
    /// With `continues`, the views stay where they are.
    void setShownRun(const ShownRun& shownRun, int step, bool continues = false);
    const ShownRun& shownRun() const { return m_shownRun; }
    void setOverrides(const ViewOverrides& overrides);
    const ViewOverrides& overrides() const { return m_overrides; }
    /// Adds a widget under the caption. Unless it needs the listing, the lower panes give half of its room.
    void addPanel(QWidget* panel, bool needsListing);
    void removePanel(QWidget* panel);

    void setListingVisible(bool visible);
    void setChartVisible(bool visible);
    /// Gives the diagram and the caption this share, and the lower panes the rest.
    void shareHeight(int percent);
    QByteArray savePanes() const;
    void restorePanes(const QByteArray& saved);

    Playback& playback() { return m_playback; }
    const StepActions& stepActions() const { return m_actions; }
    DiagramView& diagram() const { return *m_diagram; }
    CaptionView& caption() const { return *m_caption; }
    ListingView& listing() const { return *m_listing; }
    RunChart& chart() const { return *m_chart; }
    PlaybackBar& playbackBar() const { return *m_playbackBar; }

private:
    void showStep();
    void showWords();
    void showMotion();
    void showLowerPanes();

    Playback& m_playback;
    StepActions m_actions{m_playback, this};
    ShownRun m_shownRun;
    ViewOverrides m_overrides;
    int m_panelPixels = 14;
    QByteArray m_ownRows; ///< The user's split, while a panel has changed it.
    DiagramView* m_diagram;
    CaptionView* m_caption;
    ListingView* m_listing;
    RunChart* m_chart;
    PlaybackBar* m_playbackBar;
    QVBoxLayout* m_underDiagram;
    QSplitter *m_rows, *m_columns;
};

} // namespace polystep
