#include "ui/export/export_dialogs.h"

#include "core/base/text.h"
#include "ui/base/task.h"
#include "ui/base/widgets.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QProgressDialog>
#include <QSpinBox>

namespace polystep {
namespace {

struct StepChoice {
    int first, last;
    bool rounds;
};

/// With no `lastStep`, asks only about rounds.
std::optional<StepChoice> askSteps(QWidget* parent, std::optional<int> lastStep) {
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Export"));
    auto* form = new QFormLayout(&dialog);
    std::array<QSpinBox*, 2> ends = {};
    for (size_t i = 0; i < ends.size() && lastStep; ++i) {
        ends[i] = new QSpinBox;
        ends[i]->setRange(0, *lastStep);
        ends[i]->setValue(i == 0 ? 0 : *lastStep);
        form->addRow(i == 0 ? Text::tr("&From step") : Text::tr("&To step"), ends[i]);
    }
    auto* rounds = new QCheckBox(Text::tr("Only the end of each &round"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(rounds);
    form->addRow(makeLabel(Text::tr("A PDF holds up to 2,000 pages, and a GIF up to 300 steps."), "muted"));
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    const int from = lastStep ? ends[0]->value() : 0;
    const int to = lastStep ? ends[1]->value() : 0;
    return StepChoice{std::min(from, to), std::max(from, to), rounds->isChecked()};
}

void exportWithProgress(QWidget* parent, const QString& path, const std::vector<Section>& sections,
                        const Theme& theme) {
    QProgressDialog progress(Text::tr("Exporting…"), Text::tr("Cancel"), 0, 1, parent);
    progress.setWindowModality(Qt::WindowModal);
    progress.setMinimumDuration(300);
    try {
        exportSections(path, sections, theme, [&](int done, int total) {
            progress.setMaximum(total);
            progress.setValue(done);
            if (progress.wasCanceled())
                throw Cancelled();
        });
    } catch (const UserError& error) {
        showProblem(parent, error.message());
    } catch (const Cancelled&) {
        return;
    }
}

} // namespace

void exportRunWithDialog(QWidget* parent, Section run, const Theme& theme, ExportFormat format) {
    if (format == ExportFormat::Pdf || format == ExportFormat::Gif) {
        const std::optional<StepChoice> choice = askSteps(parent, run.showing.trace().lastStep());
        if (!choice)
            return;
        run.steps = stepsBetween(run.showing.trace(), choice->first, choice->last, choice->rounds);
    }
    const QString suffix = std::array{"pdf", "svg", "png", "gif"}[size_t(format)];
    if (const QString path =
            askSavePath(parent, Text::tr("Export"), suffix.toUpper(), suffix, "polystep." + suffix);
        !path.isEmpty())
        exportWithProgress(parent, path, {run}, theme);
}

void exportLessonWithDialog(QWidget* parent, const Lesson& lesson, const Theme& theme) {
    const std::optional<StepChoice> choice = askSteps(parent, std::nullopt);
    const QString path = choice ? askSavePath(parent, Text::tr("Export"), "PDF", "pdf") : QString();
    if (path.isEmpty())
        return;
    QProgressDialog waiting(Text::tr("Running the slides…"), Text::tr("Cancel"), 0, 0, parent);
    std::vector<Section> sections;
    Task task;
    task.start(
        [&](Progress& progress) -> Task::Delivery {
            try {
                return [&, made = sectionsOf(lesson, choice->rounds, &progress)] {
                    sections = made;
                    waiting.accept();
                };
            } catch (const Refusal& refusal) {
                return [&, message = refusal.message()] {
                    waiting.accept();
                    showProblem(parent, message);
                };
            }
        },
        300);
    if (task.isRunning())
        waiting.exec();
    task.cancel();
    waiting.reset();
    if (!sections.empty())
        exportWithProgress(parent, path, sections, theme);
}

} // namespace polystep
