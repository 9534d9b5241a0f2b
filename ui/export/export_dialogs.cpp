#include "ui/export/export_dialogs.h"

#include "core/base/refusal.h"
#include "core/base/text.h"
#include "ui/base/dialogs.h"
#include "ui/base/task.h"
#include "ui/base/user_files.h"
#include "ui/base/widgets.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QProgressBar>
#include <QSpinBox>
#include <QTimer>

namespace polystep {
namespace {

/// Which steps the user wants.
struct StepChoice {
    int first, last;
    std::optional<Stride> stride;
};

/// For a lesson there is no `lastStep`, and each slide has its own pace.
void askSteps(QWidget* parent, std::optional<int> lastStep, Pace pace,
              const std::function<void(StepChoice)>& then) {
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(ExportText::tr("Export"));
    auto* form = new QFormLayout(dialog);
    std::array<QSpinBox*, 2> ends = {};
    for (size_t i = 0; i < ends.size() && lastStep; ++i) {
        ends[i] = new QSpinBox;
        ends[i]->setRange(0, *lastStep);
        ends[i]->setValue(i == 0 ? 0 : *lastStep);
        form->addRow(i == 0 ? ExportText::tr("&From step") : ExportText::tr("&To step"), ends[i]);
    }
    auto* paces = makeChooser();
    paces->addItems({ExportText::tr("Each line"), ExportText::tr("Each big step")});
    if (!lastStep)
        paces->addItem(ExportText::tr("As each slide says"));
    paces->setCurrentIndex(lastStep ? int(pace) : 2);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(ExportText::tr("A &picture for"), paces);
    form->addRow(
        makeLabel(ExportText::tr("A PDF holds up to 2,000 pages, and a GIF up to 300 steps."), "muted"));
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    openDialog(dialog, [=] {
        const int from = lastStep ? ends[0]->value() : 0;
        const int to = lastStep ? ends[1]->value() : 0;
        then({std::min(from, to), std::max(from, to),
              paces->currentIndex() < 2 ? std::optional(Stride(paces->currentIndex())) : std::nullopt});
    });
}

/// Does an export between the window's events, and shows its progress if that takes long. It deletes itself.
class ExportProgress : public QDialog {
public:
    ExportProgress(QWidget* parent, QString path, const Theme& theme)
        : QDialog(parent), m_path(std::move(path)), m_theme(theme), m_bar(new QProgressBar) {
        setWindowTitle(ExportText::tr("Export"));
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        auto* form = new QFormLayout(this);
        form->addRow(makeLabel(ExportText::tr("Exporting…")));
        form->addRow(m_bar);
        form->addRow(buttons);
        m_bar->setRange(0, 0);
        m_bar->setMinimumWidth(280);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(&m_next, &QTimer::timeout, this, &ExportProgress::paintNext);
        constexpr int silentMs = 300;
        QTimer::singleShot(silentMs, this, [this] {
            if (m_next.isActive() || m_task.isRunning())
                open();
        });
    }

    /// `makeSections` is work for a Task.
    template <class Work>
    void start(const Work& makeSections) {
        m_task.start(makeSections, [this](std::vector<ExportSection> sections) {
            orFail([&] {
                m_exporter.emplace(exportFormatOf(m_path), std::move(sections), m_theme);
                m_bar->setRange(0, m_exporter->total());
                m_next.start(0);
            });
        });
    }

    void done(int result) override {
        m_next.stop();
        m_task.cancel();
        QDialog::done(result);
        deleteLater();
    }

private:
    void paintNext() {
        orFail([this] {
            m_exporter->paintNext();
            m_bar->setValue(m_exporter->done());
            if (m_exporter->done() == m_exporter->total()) {
                writeUserFile(m_path, m_exporter->finish());
                accept();
            }
        });
    }

    void orFail(const std::function<void()>& work) {
        try {
            work();
        } catch (const UserError& error) {
            fail(error.message());
        }
    }

    void fail(const QString& message) {
        reject();
        showProblem(parentWidget(), message);
    }

    QString m_path;
    Theme m_theme;
    QProgressBar* m_bar;
    QTimer m_next;
    std::optional<Exporter> m_exporter;
    Task m_task{[this](const QString& message) { fail(message); }};
};

template <class Work>
void askWhereAndExport(QWidget* parent, ExportFormat format, const Theme& theme, const Work& makeSections) {
    const QString suffix = std::array{"pdf", "svg", "png", "gif"}[size_t(format)];
    askToSave(parent, ExportText::tr("Export"), {{suffix.toUpper(), {suffix}}}, "polystep." + suffix,
              [=](const QString& path) { (new ExportProgress(parent, path, theme))->start(makeSections); });
}

} // namespace

void exportRunWithDialog(QWidget* parent, const ExportSection& run, const Theme& theme, ExportFormat format) {
    const auto exportSection = [=](const ExportSection& section) {
        askWhereAndExport(parent, format, theme, [section](Progress&) { return std::vector{section}; });
    };
    if (format != ExportFormat::Pdf && format != ExportFormat::Gif)
        return exportSection(run);
    askSteps(parent, run.shownRun.trace().lastStep(), run.pace, [=](StepChoice choice) {
        ExportSection section = run;
        chooseSteps(section, choice.first, choice.last, *choice.stride);
        exportSection(section);
    });
}

void exportLessonWithDialog(QWidget* parent, const Lesson& lesson, const Theme& theme) {
    askSteps(parent, std::nullopt, Pace::Lines, [=](StepChoice choice) {
        askWhereAndExport(parent, ExportFormat::Pdf, theme,
                          [=](Progress& progress) { return sectionsOf(lesson, choice.stride, &progress); });
    });
}

} // namespace polystep
