#include "ui/plot/plot_view.h"

#include "core/base/text.h"
#include "ui/base/widgets.h"
#include "ui/chart/chart_view.h"
#include "ui/plot/plot_curves.h"
#include "ui/plot/plot_row.h"

#include <QAction>
#include <QBoxLayout>
#include <QPushButton>
#include <QScrollArea>
#include <QSplitter>

namespace polystep {
namespace {

/// A button for each of the chart's actions, in their order, with a shorter name.
QLayout* makeChartButtons(ChartView& chart) {
    const QStringList titles = {
        ChartText::tr("Reset"), "+", "−", ChartText::tr("Ranges…"), ChartText::tr("Save…"),
        ChartText::tr("Copy")};
    auto* row = new QHBoxLayout;
    row->addStretch();
    for (qsizetype i = 0; i < titles.size(); ++i) {
        QAction* action = chart.menuActions().at(i);
        auto* button = new QPushButton(titles[i]);
        button->setAccessibleName(plainName(*action));
        button->setToolTip(plainName(*action));
        // The label may be cut, rather than the window grow, when the text is large.
        button->setMinimumWidth(40);
        QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
        QObject::connect(action, &QAction::enabledChanged, button, &QWidget::setEnabled);
        row->addWidget(button);
    }
    return row;
}

} // namespace

PlotView::PlotView(QWidget* parent)
    : QWidget(parent), m_chart(new ChartView), m_list(new QScrollArea),
      m_add(new QPushButton(ChartText::tr("Add a polynomial"))) {
    m_chart->setFocusPolicy(Qt::StrongFocus);
    m_add->setObjectName("addPolynomial");
    m_list->setWidget(new QWidget);
    m_list->setWidgetResizable(true);
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setFocusPolicy(Qt::NoFocus);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->widget()->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* rows = new QVBoxLayout(m_list->widget());
    rows->setContentsMargins(2, 0, 2, 0);
    for (int i = 0; i < mostPlotted; ++i)
        makeRow(i);
    rows->addWidget(m_add, 0, Qt::AlignLeft);
    rows->addStretch(1);

    auto* splitter = new QSplitter(this);
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(8);
    splitter->addWidget(m_list);
    auto* right = new QVBoxLayout(new QWidget(splitter));
    right->setContentsMargins({});
    right->addWidget(makeCard(m_chart), 1);
    m_buttons->setLayout(makeChartButtons(*m_chart));
    m_buttons->layout()->setContentsMargins({});
    right->addWidget(m_buttons);
    splitter->setSizes({2700, 7300});
    auto* page = new QHBoxLayout(this);
    page->setContentsMargins({});
    page->addWidget(splitter);

    connect(m_add, &QPushButton::clicked, this, &PlotView::addRow);
    connect(m_chart, &ChartView::hiddenCurvesChanged, this, [this] {
        for (int i = 0; i < mostPlotted; ++i)
            m_rows[i]->setShown(!m_chart->isCurveHidden(plotName(i)));
    });
    setFocusProxy(m_chart);
    setTheme(m_theme);
    setPolynomials({});
}

void PlotView::makeRow(int index) {
    auto* row = new PlotRow(index);
    m_list->widget()->layout()->addWidget(row);
    row->hide();
    m_rows.push_back(row);
    connect(row, &PlotRow::termsChanged, this, &PlotView::rowsChanged);
    connect(row, &PlotRow::shownChanged, this,
            [this, index](bool shown) { m_chart->setCurveHidden(plotName(index), !shown); });
    connect(row, &PlotRow::removeRequested, this, [this, row] { removeRow(row); });
    connect(row, &PlotRow::done, this, [this] { m_chart->setFocus(); });
}

void PlotView::setTheme(const Theme& theme) {
    m_theme = theme;
    m_list->setMinimumWidth(qRound(130 + 160 * theme.textScale));
    for (PlotRow* row : m_rows)
        row->setTheme(theme);
    m_chart->setTheme(theme);
    showCurves();
}

void PlotView::setPolynomials(const QStringList& texts) {
    if (texts.size() > mostPlotted)
        throw Refusal(ChartText::tr("A plot shows at most %n polynomials.", nullptr, mostPlotted));
    for (int i = 0; i < mostPlotted; ++i) {
        const QSignalBlocker once(m_rows[i]);
        if (i == 0 || i < texts.size() || !m_rows[i]->isHidden())
            m_rows[i]->setText(texts.value(i));
        m_rows[i]->setVisible(i == 0 || i < texts.size());
        m_chart->setCurveHidden(plotName(i), false);
    }
    showCurves();
    m_chart->resetView();
}

void PlotView::setChartAlone(bool alone) {
    m_list->setHidden(alone);
    m_buttons->setHidden(alone);
}

void PlotView::takeOver(const PlotView& other) {
    for (int i = 0; i < mostPlotted; ++i) {
        m_rows[i]->setText(other.m_rows[i]->text());
        m_rows[i]->setHidden(other.m_rows[i]->isHidden());
        m_chart->setCurveHidden(plotName(i), other.m_chart->isCurveHidden(plotName(i)));
    }
    showCurves();
    if (const std::optional<Viewport> chosen = other.m_chart->chosenViewport())
        m_chart->setViewport(*chosen);
}

QStringList PlotView::polynomials() const {
    QStringList texts;
    for (const PlotRow* row : m_rows)
        if (!row->text().isEmpty())
            texts += row->text();
    return texts;
}

bool PlotView::settled() const {
    return std::ranges::none_of(m_rows, &PlotRow::isReading) && m_chart->settled();
}

void PlotView::addRow() {
    PlotRow* row = *std::ranges::find_if(m_rows, &PlotRow::isHidden);
    row->show();
    row->setFocus();
    row->setText({});
    showCurves();
    QMetaObject::invokeMethod(this, [this, row] { m_list->ensureWidgetVisible(row); }, Qt::QueuedConnection);
}

void PlotView::removeRow(PlotRow* row) {
    row->hide();
    row->setShown(true);
    row->setText({});
    showCurves();
    m_add->setFocus();
}

void PlotView::rowsChanged() {
    showCurves();
    // A view that the user has chosen stays, so that they can watch a coefficient's effect there.
    if (m_chart->atHome())
        m_chart->resetView();
}

void PlotView::showCurves() {
    QStringList variables;
    std::vector<int> drawn;
    for (int i = 0; i < mostPlotted; ++i) {
        try {
            sharedVariable(variables + QStringList(m_rows[i]->variable()));
            variables += m_rows[i]->variable();
            m_rows[i]->setConflict({});
            if (m_rows[i]->terms())
                drawn.push_back(i);
        } catch (const Refusal& refusal) {
            m_rows[i]->setConflict(refusal.message());
        }
    }
    const QString variable = sharedVariable(variables);
    std::vector<ChartCurve> curves;
    curves.reserve(drawn.size());
    for (const int i : drawn)
        curves.push_back(plotCurve(i, m_rows[i]->terms(), variable, m_theme));
    m_chart->setVariable(variable);
    m_chart->setCurves(std::move(curves));
    m_add->setEnabled(std::ranges::any_of(m_rows, &PlotRow::isHidden));
}

} // namespace polystep
