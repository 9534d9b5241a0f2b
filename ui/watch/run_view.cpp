#include "ui/watch/run_view.h"

#include "core/base/text.h"
#include "core/run/trace_text.h"
#include "core/trace/captions.h"
#include "ui/base/widgets.h"
#include "ui/code/listing_view.h"
#include "ui/diagram/diagram_view.h"
#include "ui/playback/playback_bar.h"
#include "ui/watch/caption_view.h"
#include "ui/watch/run_chart.h"

#include <QBoxLayout>
#include <QSplitter>

namespace polystep {
namespace {

constexpr int cardGap = 7;

QSplitter* splitterOf(Qt::Orientation orientation, QWidget* first, QWidget* second, int firstPercent) {
    auto* splitter = new QSplitter(orientation);
    splitter->setHandleWidth(cardGap);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setSizes({firstPercent * 100, (100 - firstPercent) * 100});
    return splitter;
}

void sizePanelText(QWidget* panel, int pixels) {
    const QString sheet = "QWidget { font-size: %1px; } QLabel#prompt { font-size: %2px; } QLineEdit { "
                          "min-width: 5em; max-width: 5em; }";
    panel->setStyleSheet(sheet.arg(pixels).arg(pixels * 6 / 5));
}

} // namespace

RunView::RunView(Playback& playback)
    : m_playback(playback), m_diagram(new DiagramView), m_caption(new CaptionView),
      m_listing(new ListingView), m_chart(new RunChart),
      m_playbackBar(new PlaybackBar(m_playback, m_actions)) {
    QFrame* captionCard = makeCard(nullptr);
    m_underDiagram = new QVBoxLayout(captionCard);
    m_underDiagram->setContentsMargins(17, 2, 12, 2);
    m_underDiagram->setSpacing(0);
    m_underDiagram->addWidget(m_caption);

    auto* upper = new QWidget;
    auto* upperLayout = new QVBoxLayout(upper);
    upperLayout->setContentsMargins({});
    upperLayout->setSpacing(cardGap);
    upperLayout->addWidget(makeCard(m_diagram, 3), 1);
    upperLayout->addWidget(captionCard);
    m_columns = splitterOf(Qt::Horizontal, makeCard(m_listing, 5), makeCard(m_chart, 3), 50);
    m_rows = splitterOf(Qt::Vertical, upper, m_columns, 64);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(cardGap);
    layout->addWidget(m_rows, 1);
    layout->addWidget(m_playbackBar);
    // A click anywhere here hands the keys back to playback.
    setFocusPolicy(Qt::ClickFocus);
    setFocusProxy(m_diagram);

    connect(&m_playback, &Playback::stepChanged, this, &RunView::showStep);
    connect(&m_playback, &Playback::moved, this, &RunView::showMotion);
    connect(&m_playback, &Playback::settingsChanged, this,
            [this] { m_listing->setBreakpoints(m_playback.breakpoints()); });
    connect(m_listing, &ListingView::marginClicked, &m_playback, &Playback::toggleBreakpoint);
    connect(m_diagram, &DiagramView::pointedAt, m_chart, &RunChart::pointAtNode);
}

void RunView::setThemes(const Theme& theme, const Theme& paneTheme) {
    m_playbackBar->setTheme(theme);
    m_diagram->setTheme(paneTheme);
    m_panelPixels = qRound(14 * (theme.textScale + (paneTheme.textScale - theme.textScale) * 0.7));
    for (int i = 1; i < m_underDiagram->count(); ++i)
        sizePanelText(m_underDiagram->itemAt(i)->widget(), m_panelPixels);
    m_caption->setTheme(paneTheme);
    Theme lower = paneTheme;
    lower.textScale = theme.textScale + (paneTheme.textScale - theme.textScale) * 0.7;
    m_listing->setTheme(lower);
    m_chart->setRunTheme(lower);
}

void RunView::setShownRun(const ShownRun& shownRun, int step, bool continues) {
    m_shownRun = shownRun;
    m_diagram->setRunGeometry(shownRun.geometry, MethodText::of(shownRun.soFarName), continues);
    m_listing->setListing(shownRun.trace().listing);
    m_listing->setBreakpoints(m_playback.breakpoints());
    m_chart->setShownRun(shownRun, continues);
    m_playback.setTrace(shownRun.geometry->sharedTrace(), step);
}

void RunView::setOverrides(const ViewOverrides& overrides) {
    m_overrides = overrides;
    m_chart->setAnswerHidden(overrides.hidesAnswer);
    m_playbackBar->setKnown(overrides.known);
    if (m_shownRun.geometry)
        showWords();
}

void RunView::addPanel(QWidget* panel, bool needsListing) {
    sizePanelText(panel, m_panelPixels);
    m_ownRows = m_rows->saveState();
    if (const QList<int> sizes = m_rows->sizes(); !needsListing && sizes[1] > 0) {
        const int lent = panel->sizeHint().height() / 2;
        m_rows->setSizes({sizes[0] + lent, sizes[1] - lent});
    }
    m_underDiagram->addWidget(panel);
    panel->show();
}

void RunView::removePanel(QWidget* panel) {
    panel->hide();
    m_underDiagram->removeWidget(panel);
    m_rows->restoreState(std::exchange(m_ownRows, {}));
}

void RunView::showStep() {
    m_diagram->setStep(m_playback.step());
    m_diagram->setAccessibleDescription(stateText(State(m_shownRun.trace(), m_playback.step())).join('\n'));
    m_chart->setStep(m_playback.step());
    showMotion();
    showWords();
}

void RunView::showWords() {
    const Trace& trace = m_shownRun.trace();
    const int step = m_playback.step();
    const bool faulty = std::ranges::binary_search(trace.faults, step, {}, &FaultAt::step);
    if (m_overrides.caption.isEmpty())
        m_caption->setCaption(step == 0 && !m_overrides.opening.isEmpty() ? m_overrides.opening
                                                                          : captionOf(trace, step),
                              faulty || m_overrides.alarming);
    else
        m_caption->setCaption(m_overrides.caption, m_overrides.alarming);
    m_listing->reveal(trace.steps[step].line);
    m_listing->setCurrent(m_overrides.hidesLine ? 0 : trace.steps[step].line, faulty);
}

void RunView::showMotion() {
    const std::optional<Playback::Motion> motion = m_playback.motion();
    m_diagram->setMotion(motion ? motion->step : 0, motion ? motion->progress : -1);
}

void RunView::setListingVisible(bool visible) {
    m_columns->widget(0)->setHidden(!visible);
    showLowerPanes();
}

void RunView::setChartVisible(bool visible) {
    m_columns->widget(1)->setHidden(!visible);
    showLowerPanes();
}

void RunView::showLowerPanes() {
    m_columns->setHidden(m_columns->widget(0)->isHidden() && m_columns->widget(1)->isHidden());
}

void RunView::shareHeight(int percent) {
    m_rows->setSizes({percent * 100, (100 - percent) * 100});
    if (!m_ownRows.isEmpty())
        m_ownRows = m_rows->saveState();
}

QByteArray RunView::savePanes() const {
    return (m_ownRows.isEmpty() ? m_rows->saveState() : m_ownRows).toBase64() + ' ' +
           m_columns->saveState().toBase64();
}

void RunView::restorePanes(const QByteArray& saved) {
    const QByteArrayList parts = saved.split(' ');
    m_rows->restoreState(QByteArray::fromBase64(parts.value(0)));
    m_columns->restoreState(QByteArray::fromBase64(parts.value(1)));
    if (!m_ownRows.isEmpty())
        m_ownRows = m_rows->saveState();
}

} // namespace polystep
