#include "ui/program/program_page.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "ui/base/user_files.h"
#include "ui/base/widgets.h"
#include "ui/program/run_settings.h"
#include "ui/program/source_tabs.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QSplitter>
#include <QTimer>

namespace polystep {
namespace {

QString programRunSummary(const ProgramRun& run) {
    if (!run.trace)
        return ProgramText::tr("The program does not compile.");
    QStringList sentences;
    if (run.exitCode)
        sentences += ProgramText::tr("The program ended with exit code %1.").arg(*run.exitCode);
    return paragraphOf(sentences << programSummary(run));
}

} // namespace

ProgramPage::ProgramPage(QWidget* parent) : QWidget(parent) {
    auto* splitter = new QSplitter;
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(8);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 6, 12, 12);
    layout->addWidget(splitter);
    splitter->addWidget(makeSourceSide());
    splitter->addWidget(makeRunSide());
    splitter->setSizes({6000, 4000});
    setTheme(Theme::light());
    replaceProgram({starterProgram()});
}

QWidget* ProgramPage::makeSourceSide() {
    auto* side = new QWidget;
    auto* layout = new QVBoxLayout(side);
    layout->setContentsMargins(0, 0, 0, 0);
    auto* buttons = new QHBoxLayout;
    layout->addLayout(buttons);
    const auto add = [&](const char* id, const QString& text, const std::function<void()>& act) {
        auto* button = new QPushButton(text);
        button->setObjectName(id);
        connect(button, &QPushButton::clicked, this, act);
        buttons->addWidget(button);
    };
    add("open", ProgramText::tr("Open…"), [this] { chooseFiles(); });
    add("add", ProgramText::tr("Add files…"), [this] { addFiles(); });
    add("save", ProgramText::tr("Save"), [this] { save(); });
    add("starter", ProgramText::tr("Starter program"),
        [this] { maybeSave([this] { replaceProgram({starterProgram()}); }); });
    buttons->addStretch();

    m_tabs = new SourceTabs;
    connect(m_tabs, &SourceTabs::edited, this, &ProgramPage::edited);
    QFrame* card = makeCard(m_tabs);
    layout->addWidget(card, 1);
    m_messages = new QListWidget;
    m_messages->setAccessibleName(ProgramText::tr("Messages of the compiler"));
    m_messages->setWordWrap(true);
    m_messages->setMaximumHeight(130);
    card->layout()->addWidget(m_messages);
    const auto goToMessage = [this](QListWidgetItem* item) {
        const Diagnostic& diagnostic = m_diagnostics[m_messages->row(item)];
        m_tabs->goTo(m_ranPaths.value(diagnostic.file), diagnostic.line, diagnostic.column);
    };
    connect(m_messages, &QListWidget::itemClicked, this, goToMessage);
    connect(m_messages, &QListWidget::itemActivated, this, goToMessage);
    return side;
}

QWidget* ProgramPage::makeRunSide() {
    auto* side = new QWidget;
    auto* layout = new QVBoxLayout(side);
    layout->setContentsMargins(0, 0, 0, 0);
    m_settings = new RunSettings;
    layout->addWidget(makeCard(m_settings, 12), 1);

    QLabel* warning =
        makeLabel(ProgramText::tr("The program runs on this computer with your own rights, and is not "
                                  "sandboxed. Run only code that you trust."));
    warning->setWordWrap(true);
    QFrame* card = makeCard(warning, 12);
    layout->addWidget(card, 1);
    auto* lower = static_cast<QVBoxLayout*>(card->layout());
    auto* buttons = new QHBoxLayout;
    lower->addLayout(buttons);
    m_run = new QPushButton(ProgramText::tr("Run"));
    m_run->setObjectName("run");
    m_run->setProperty("tone", "primary");
    m_run->setShortcut(Qt::CTRL | Qt::Key_R);
    m_run->setToolTip(m_run->shortcut().toString(QKeySequence::NativeText));
    m_cancel = new QPushButton(ProgramText::tr("Cancel"));
    m_cancel->setObjectName("cancel");
    connect(m_run, &QPushButton::clicked, this, &ProgramPage::run);
    connect(m_cancel, &QPushButton::clicked, this, &ProgramPage::cancel);
    buttons->addWidget(m_run, 1);
    auto* check = new QPushButton(ProgramText::tr("Check my program"));
    check->setObjectName("check");
    connect(check, &QPushButton::clicked, this, &ProgramPage::check);
    buttons->addWidget(check, 1);
    buttons->addWidget(m_cancel);
    m_progress = new QProgressBar;
    m_progress->setAccessibleName(check->text());
    m_progress->hide();
    lower->addWidget(m_progress);
    auto* ticks = new QTimer(this);
    connect(check, &QPushButton::clicked, ticks, [ticks] { ticks->start(100); });
    connect(ticks, &QTimer::timeout, this, [this, ticks] {
        m_progress->isHidden() ? ticks->stop() : m_progress->setValue(int(m_task.done()));
    });

    m_status = makeLabel();
    m_status->setObjectName("status");
    m_status->setWordWrap(true);
    m_status->setTextInteractionFlags(Qt::TextSelectableByMouse);
    lower->addWidget(m_status);
    m_output = new QPlainTextEdit;
    m_output->setObjectName("output");
    m_output->setReadOnly(true);
    m_output->setMinimumHeight(48);
    m_output->setAccessibleName(ProgramText::tr("Output"));
    lower->addWidget(makeLabel(ProgramText::tr("Output"), "muted"));
    lower->addWidget(m_output, 1);
    return side;
}

void ProgramPage::setTheme(const Theme& theme) {
    setStyleSheet(
        QString("#input, #output, QListWidget { background: %1; border: 1px solid %2; border-radius: 6px; }"
                "#input:focus, #output:focus, QListWidget:focus { border: 2px solid %3; }")
            .arg(theme.card.name(), theme.border.name(), theme.a.name()));
    m_tabs->setTheme(theme);
    for (QPlainTextEdit* box : {m_output, m_settings->findChild<QPlainTextEdit*>()})
        box->setFont(codeFont(13 * theme.textScale));
}

void ProgramPage::setOperands(Polynomial a, Polynomial b) {
    m_settings->setOperands(std::move(a), std::move(b));
    m_settings->suggestInput();
}

void ProgramPage::takeOver(ProgramPage& other) {
    m_ranPaths = other.m_ranPaths;
    if (other.m_lastRun)
        showRun(other.m_lastRun);
    m_tabs->takeOver(*other.m_tabs);
    m_settings->takeOver(*other.m_settings);
    if (other.m_task.isRunning())
        run();
}

void ProgramPage::askForFiles(const std::function<void(const QStringList&)>& then) {
    askToOpen(this, ProgramText::tr("Open my code"),
              {{ProgramText::tr("C and C++ files"), {"c", "cpp", "cc", "cxx", "h", "hpp"}}},
              QFileInfo(m_tabs->files().front().path).path(), HowMany::Several, then);
}

void ProgramPage::chooseFiles() {
    askForFiles([this](const QStringList& paths) { openFiles(paths); });
}

void ProgramPage::openFiles(const QStringList& paths) {
    showingProblems(this, [&] {
        // Saving may change the very files that are being opened, so they are read once more after it.
        if (!readSources(paths).empty())
            maybeSave([this, paths] { replaceProgram(readSources(paths)); });
    });
}

void ProgramPage::addFiles() {
    askForFiles([this](const QStringList& paths) { m_tabs->addFiles(readSources(paths)); });
}

void ProgramPage::replaceProgram(const std::vector<SourceFile>& files) {
    m_tabs->replaceFiles(files);
    m_lastRun.reset();
    m_task.cancel();
    m_settings->showNodeTypes({}, -1);
    m_output->clear();
    showDiagnostics({});
    showStatus({});
}

void ProgramPage::save() {
    m_tabs->saveAll();
}

void ProgramPage::maybeSave(const Then& then) {
    m_tabs->maybeSaveAll(then);
}

bool ProgramPage::isModified() const {
    return m_tabs->isModified();
}

std::vector<SourceFile> ProgramPage::unsavedProgram() const {
    return isModified() ? m_tabs->files() : std::vector<SourceFile>();
}

void ProgramPage::restore(const std::vector<SourceFile>& files) {
    replaceProgram(files);
    m_tabs->markModified();
}

ProgramJob ProgramPage::beginRun() {
    ProgramJob sources = {m_tabs->files()};
    m_ranPaths.clear();
    for (const SourceFile& file : sources.files)
        m_ranPaths += file.path;
    m_output->clear();
    showDiagnostics({});
    m_lastRun.reset();
    return sources;
}

void ProgramPage::check() {
    const auto work = [job = beginRun(), complete = m_settings->snapshot(),
                       how = m_settings->check()](Progress& progress) {
        ProgramJob completed = job;
        complete(completed, progress);
        return checkProgram(completed, how, &progress);
    };
    m_task.start(work, [this](const CheckedProgram& checked) {
        if (checked.run)
            showRun(checked.run);
        if (checked.run && !checked.run->trace)
            return;
        showStatus(checked.verdict.say, checked.verdict.correct == false);
        if (!checked.run || checked.verdict.correct != false)
            return;
        auto run = std::make_shared<ProgramRun>(*checked.run);
        run->verdict = {false, checked.verdict.say, checked.verdict.step};
        run->openAt = checked.verdict.step.value_or(run->openAt);
        emit traced({checked.job, run});
    });
    showStatus(ProgramText::tr("Trying the program on many operands…"));
    m_progress->setValue(0);
    m_progress->setVisible(m_task.isRunning());
}

void ProgramPage::run() {
    const auto work = [sources = beginRun(), complete = m_settings->snapshot()](Progress& progress) {
        ProgramSource program = {sources};
        complete(program.job, progress);
        program.run = std::make_shared<const ProgramRun>(runProgram(program.job, &progress));
        return program;
    };
    m_task.start(work, [this](const ProgramSource& program) {
        showRun(program.run);
        if (program.run->trace)
            emit traced(program);
    });
    showStatus(ProgramText::tr("Compiling and running…"));
}

void ProgramPage::cancel() {
    if (!m_task.isRunning())
        return;
    m_task.cancel();
    showStatus(ProgramText::tr("The run was cancelled."));
}

void ProgramPage::showFailure(const QString& message) {
    m_settings->showNodeTypes({}, -1);
    showStatus(message, true);
}

void ProgramPage::showRun(std::shared_ptr<const ProgramRun> shown) {
    m_lastRun = std::move(shown);
    const ProgramRun& run = *m_lastRun;
    showDiagnostics(run);
    showStatus(programRunSummary(run), !run.trace || hasFailed(run));
    if (!run.trace)
        return;
    m_output->setPlainText(run.output);
    m_settings->showNodeTypes(run.nodeTypes, run.nodeType);
}

void ProgramPage::showDiagnostics(const ProgramRun& run) {
    m_diagnostics = run.diagnostics;
    std::ranges::stable_partition(m_diagnostics, &Diagnostic::error);
    m_messages->clear();
    for (const Diagnostic& diagnostic : m_diagnostics)
        m_messages->addItem(describe(diagnostic, run.fileNames));
    m_messages->setVisible(!m_diagnostics.empty());
    m_tabs->markProblems(m_diagnostics, m_ranPaths);
    if (!m_diagnostics.empty() && m_diagnostics[0].error)
        m_tabs->goTo(m_ranPaths.value(m_diagnostics[0].file), m_diagnostics[0].line, m_diagnostics[0].column);
}

void ProgramPage::showStatus(const QString& text, bool bad) {
    m_progress->hide();
    m_status->setText(text);
    m_status->setVisible(!text.isEmpty());
    setTone(m_status, bad ? "danger" : "muted");
    if (m_cancel->hasFocus() && !m_task.isRunning())
        m_run->setFocus();
    m_cancel->setEnabled(m_task.isRunning());
}

} // namespace polystep
