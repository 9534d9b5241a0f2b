#include "ui/plot/plot_row.h"

#include "core/algebra/printing.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "ui/base/widgets.h"
#include "ui/operands/operand_field.h"
#include "ui/plot/plot_curves.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QToolButton>

namespace polystep {

PlotRow::PlotRow(int index)
    : m_index(index), m_field(new OperandField), m_shown(new QCheckBox), m_remove(new QToolButton),
      m_problem(makeLabel({}, "danger")) {
    setObjectName("plot" + plotName(index));
    m_shown->setChecked(true);
    m_shown->setAccessibleName(ChartText::tr("Show %1").arg(plotName(index)));
    m_shown->setToolTip(m_shown->accessibleName());
    m_remove->setObjectName("remove");
    m_remove->setText(QStringLiteral("×"));
    m_remove->setAccessibleName(ChartText::tr("Remove %1").arg(plotName(index)));
    m_remove->setToolTip(m_remove->accessibleName());
    m_problem->setObjectName("problem");
    m_problem->setWordWrap(true);
    m_problem->setIndent(20);
    m_problem->hide();
    setFocusProxy(m_field);

    // The field spans both rows, so that the buttons line up with its first.
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(6);
    grid->setVerticalSpacing(0);
    grid->addWidget(m_field, 0, 0, 2, 1);
    grid->addWidget(m_shown, 0, 1);
    grid->addWidget(m_remove, 0, 2);
    grid->addWidget(m_problem, 2, 0, 1, 3);
    grid->setColumnStretch(0, 1);
    grid->setRowStretch(1, 1);

    connect(m_field, &OperandField::edited, this, &PlotRow::read);
    connect(m_field, &OperandField::done, this, &PlotRow::done);
    connect(m_shown, &QCheckBox::toggled, this, &PlotRow::shownChanged);
    connect(m_remove, &QToolButton::clicked, this, &PlotRow::removeRequested);
}

void PlotRow::setTheme(const Theme& theme) {
    m_field->setName(plotName(m_index), theme.series(m_index));
    m_field->setTheme(theme);
    // The style outlines the box in a darker window colour, which a dark window would swallow.
    QPalette outlined = theme.palette();
    outlined.setColor(QPalette::Window, theme.dark ? theme.muted : theme.window);
    m_shown->setPalette(outlined);
}

QString PlotRow::text() const {
    return m_field->text();
}

void PlotRow::setText(const QString& text) {
    m_field->setText(text);
    m_terms.reset();
    m_variable.clear();
    read();
}

void PlotRow::setShown(bool shown) {
    m_shown->setChecked(shown);
}

void PlotRow::setConflict(const QString& conflict) {
    if (std::exchange(m_conflict, conflict) != conflict)
        showMessage();
}

void PlotRow::read() {
    /// What came of reading the text.
    struct Result {
        std::shared_ptr<const Polynomial> terms = {};
        QString variable = {};
        QString warning = {};
        std::optional<InputError> error = {};
    };
    const auto work = [typed = text()](Progress& progress) -> Result {
        if (QStringView(typed).trimmed().isEmpty())
            return {};
        try {
            Reading reading = readPolynomial(typed, Format::Auto, &progress);
            return {Task::share(std::move(reading.terms)), reading.variable, paragraphOf(reading.warnings)};
        } catch (const InputError& error) {
            return {.error = error};
        }
    };
    const auto take = [this](const Result& result) {
        if (result.error)
            return refuse(*result.error);
        m_terms = result.terms;
        m_variable = result.variable;
        m_warning = result.warning;
        m_error.reset();
        showMessage();
        emit termsChanged();
    };
    constexpr int waitMs = 10;
    m_task.start(work, take, waitMs);
    if (isReading())
        showMessage();
}

void PlotRow::refuse(const InputError& error) {
    m_error = error;
    showMessage();
}

void PlotRow::showMessage() {
    const QString problem = isReading() ? QString() : m_error ? m_error->message() : m_conflict;
    m_problem->setText(problem.isEmpty() && !isReading() ? m_warning : problem);
    m_problem->setVisible(!m_problem->text().isEmpty());
    if (!problem.isEmpty()) {
        // The field's one line is too short in this narrow list, so the whole message stands below it.
        InputError brief(m_error ? ChartText::tr("This cannot be read.")
                                 : ChartText::tr("This is not drawn."));
        if (m_error) {
            brief.position = m_error->position;
            brief.length = m_error->length;
            brief.alternatives = m_error->alternatives;
        }
        m_field->showError(brief);
        m_field->focusProxy()->setAccessibleDescription(problem);
    } else if (isReading())
        m_field->showReading(ChartText::tr("Reading…"));
    else if (m_terms)
        m_field->showReading(toText(*m_terms, labelStyle(sharedVariable({m_variable}))));
    else
        m_field->showReading(ChartText::tr("Type a polynomial, such as x^3 - 2x."));
}

} // namespace polystep
