#include "ui/plot/plot_row.h"

#include "core/algebra/printing.h"
#include "core/base/text.h"
#include "ui/operands/operand_field.h"
#include "ui/plot/plot_curves.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QToolButton>

namespace polystep {

PlotRow::PlotRow(int index)
    : m_index(index), m_field(new OperandField), m_shown(new QCheckBox), m_remove(new QToolButton) {
    setObjectName("plot" + plotName(index));
    m_shown->setChecked(true);
    m_shown->setAccessibleName(Text::tr("Show %1").arg(plotName(index)));
    m_shown->setToolTip(m_shown->accessibleName());
    m_remove->setObjectName("remove");
    m_remove->setText(QStringLiteral("×"));
    m_remove->setAccessibleName(Text::tr("Remove %1").arg(plotName(index)));
    m_remove->setToolTip(m_remove->accessibleName());
    setFocusProxy(m_field);

    // The field spans both rows, so that the buttons line up with its first.
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(6);
    grid->setVerticalSpacing(0);
    grid->addWidget(m_field, 0, 0, 2, 1);
    grid->addWidget(m_shown, 0, 1);
    grid->addWidget(m_remove, 0, 2);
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
    constexpr int patienceMs = 10;
    m_task.start(
        [this, typed = text()](Progress& progress) -> Task::Delivery {
            try {
                const bool blank = QStringView(typed).trimmed().isEmpty();
                Reading reading = blank ? Reading() : readPolynomial(typed, Format::Auto, &progress);
                auto terms = blank ? nullptr : std::make_shared<const Polynomial>(std::move(reading.terms));
                return [this, terms, variable = reading.variable] {
                    m_terms = terms;
                    m_variable = variable;
                    m_error.reset();
                    showMessage();
                    emit termsChanged();
                };
            } catch (const InputError& error) {
                return [this, error] {
                    m_error = error;
                    showMessage();
                };
            }
        },
        patienceMs);
    if (isReading())
        showMessage();
}

void PlotRow::showMessage() {
    if (isReading())
        m_field->showReading(Text::tr("Reading…"));
    else if (m_error)
        m_field->showError(*m_error);
    else if (!m_conflict.isEmpty())
        m_field->showError(InputError(m_conflict));
    else if (m_terms)
        m_field->showReading(toText(*m_terms, labelStyle(sharedVariable({m_variable}))));
    else
        m_field->showReading(Text::tr("Type a polynomial, such as x^3 - 2x."));
}

} // namespace polystep
