#pragma once

#include "ui/playback/step_actions.h"
#include "ui/watch/showing.h"

#include <QWidget>

class QSplitter;
class QVBoxLayout;

namespace polystep {

class CaptionView;
class DiagramView;
class ListingView;
class RunChart;
class Transport;

/// What a practice mode keeps from the student.
struct Veil {
    QString caption = {}; ///< Stands in place of the step's caption, if not empty.
    QString opening = {}; ///< Stands in place of the caption of step 0.
    bool alarming = false;
    bool hidesLine = false;
    bool hidesAnswer = false;
    int known = never; ///< The last step that the timeline shows.
};

/// The diagram, the caption, the listing, the chart and the transport, all at the playback's step.
class RunView : public QWidget {
    Q_OBJECT

public:
    RunView();

    /// `paneTheme` is for the four panes, whose text grows with the window.
    void setThemes(const Theme& theme, const Theme& paneTheme);
    /// With `continues`, the views stay where they are.
    void setShowing(const Showing& showing, int step, bool continues = false);
    const Showing& showing() const { return m_showing; }
    void setVeil(const Veil& veil);
    const Veil& veil() const { return m_veil; }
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
    Transport& transport() const { return *m_transport; }

private:
    void showStep();
    void showWords();
    void showMotion();
    void showLowerPanes();

    Playback m_playback;
    StepActions m_actions{m_playback};
    Showing m_showing;
    Veil m_veil;
    int m_panelPixels = 14;
    QByteArray m_ownRows; ///< The user's split, while a panel has changed it.
    DiagramView* m_diagram;
    CaptionView* m_caption;
    ListingView* m_listing;
    RunChart* m_chart;
    Transport* m_transport;
    QVBoxLayout* m_underDiagram;
    QSplitter *m_rows, *m_columns;
};

} // namespace polystep
