#include "ui/chart/range_dialog.h"

#include "core/base/refusal.h"
#include "core/base/text.h"
#include "core/curve/ticks.h"
#include "ui/base/dialogs.h"

#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>

namespace polystep {
namespace {

/// The two fields of one axis.
struct RangeFields {
    QLineEdit* lo;
    QLineEdit* hi;

    Range read() const { return readRange(lo->text(), hi->text()); }
};

RangeFields addRangeFields(QGridLayout& grid, int row, const QString& axis, Range range) {
    const auto add = [&](int column, const QString& title, double value) {
        auto* field = new QLineEdit(QString::number(roundNear(value, range.span() / 500).get_d(), 'g', 15));
        auto* label = new QLabel(title);
        label->setTextFormat(Qt::PlainText);
        label->setBuddy(field);
        field->setAccessibleName(title);
        grid.addWidget(label, row, column);
        grid.addWidget(field, row, column + 1);
        return field;
    };
    return {add(0, ChartText::tr("Lowest %1").arg(axis), range.lo),
            add(2, ChartText::tr("Highest %1").arg(axis), range.hi)};
}

} // namespace

void askForRanges(QWidget* parent, const Viewport& now, const QString& variable,
                  const std::function<void(const TypedRanges&)>& then) {
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(ChartText::tr("Ranges of the Chart"));
    auto* grid = new QGridLayout(dialog);
    grid->setSizeConstraint(QLayout::SetFixedSize);
    const RangeFields x = addRangeFields(*grid, 0, variable, now.x);
    const RangeFields y = addRangeFields(*grid, 1, ChartText::tr("value"), now.y);
    auto* fit = new QCheckBox(ChartText::tr("&Fit the values to the curves"));
    auto* problem = new QLabel;
    problem->setTextFormat(Qt::PlainText);
    problem->setWordWrap(true);
    problem->setProperty("tone", "danger");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    grid->addWidget(fit, 2, 1, 1, 3);
    grid->addWidget(problem, 3, 0, 1, 4);
    grid->addWidget(buttons, 4, 0, 1, 4);
    x.lo->selectAll();

    for (QLineEdit* field : {y.lo, y.hi})
        QObject::connect(fit, &QCheckBox::toggled, field, &QWidget::setDisabled);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, [=] {
        try {
            then({x.read(), fit->isChecked() ? std::nullopt : std::optional(y.read())});
            dialog->accept();
        } catch (const Refusal& refusal) {
            problem->setText(refusal.message());
        }
    });
    openDialog(dialog);
}

} // namespace polystep
