#include "ui/window/menu_bar.h"

#include "core/base/edition.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/lesson/lecture.h"
#include "ui/base/vector_devices.h"
#include "ui/code/listing_view.h"
#include "ui/diagram/diagram_view.h"
#include "ui/export/export_dialogs.h"
#include "ui/lesson/lesson_files.h"
#include "ui/lesson/lesson_panel.h"
#include "ui/operands/operand_bar.h"
#include "ui/operands/operand_field.h"
#include "ui/playback/playback_bar.h"
#include "ui/plot/plot_view.h"
#include "ui/practice/practice_mode.h"
#include "ui/program/program_page.h"
#include "ui/watch/run_chart.h"
#include "ui/watch/run_view.h"
#include "ui/window/help.h"
#include "ui/window/main_window.h"
#include "ui/window/page_stack.h"
#include "ui/window/presenter.h"
#include "ui/window/result_commands.h"
#include "ui/window/results_dialog.h"
#include "ui/window/workbench.h"
#include "ui/write/listing_pane.h"

#include <QActionGroup>
#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QToolButton>

namespace polystep {
namespace {

/// Adds one choice of several. Its tick is brought up to date whenever the menu opens.
QAction* addChoice(QMenu* menu, QActionGroup* group, const QString& text,
                   const std::function<bool()>& isChosen, const std::function<void()>& choose) {
    QAction* action = group->addAction(menu->addAction(text, menu, choose));
    action->setCheckable(true);
    QObject::connect(menu, &QMenu::aboutToShow, action,
                     [action, isChosen] { action->setChecked(isChosen()); });
    return action;
}

QList<QAction*> actionsUnder(const QWidget& menu) {
    QList<QAction*> all;
    for (QAction* action : menu.actions())
        all += action->menu() ? actionsUnder(*action->menu()) : QList<QAction*>{action};
    return all;
}

} // namespace

MenuBar::MenuBar(MainWindow& window)
    : m_window(window), m_workspace(window.workspace()), m_workbench(window.workbench()),
      m_tabs(new QActionGroup(this)) {
    makeFileMenu();
    makeEditMenu();
    makeViewMenu();

    QMenu* step = addMenu(WindowText::tr("&Step"));
    for (QAction* action : m_workbench.runView().stepActions().all()) {
        if (action)
            m_runActions += action;
        step->addAction(action ? action : step->addSeparator());
    }

    makePracticeMenu();
    makeLessonMenu();
    makeExamplesMenu();
    QMenu* help = addMenu(WindowText::tr("&Help"));
    help->addAction(WindowText::tr("&How it works"), Qt::Key_F1, this, [this] { showGuide(&m_window); });
    help->addAction(WindowText::tr("&Keys"), this, [this] {
        showKeys(&m_window, m_workbench.runView().stepActions().all() + m_window.actions(),
                 m_window.preferences().textScale);
    });
    help->addAction(WindowText::tr("&About PolyStep"), this, [this] { showAbout(&m_window); });
    makeTabs();
    // The keys of a hidden menu bar are dead, and it is hidden while presenting.
    for (QAction* action : actionsUnder(*this))
        if (!action->shortcut().isEmpty())
            window.addAction(action);

    connect(&m_workspace.store, &StateStore::changed, this, &MenuBar::draw);
    draw();
}

void MenuBar::draw() {
    const WindowState& state = m_workspace.state();
    m_tabs->actions()[int(state.tab())]->setChecked(true);
    m_present->setChecked(state.presenting);
    m_listSlides->setChecked(state.slidesListed);
    for (QAction* action : m_runActions)
        action->setEnabled(state.hasSteps());
    // A clicker must get past a slide that has no steps.
    const StepActions& steps = m_workbench.runView().stepActions();
    for (QAction* action : {steps.forward, steps.back})
        action->setEnabled(state.hasSteps() || (state.page != Page::Code && state.presenting));
}

void MenuBar::go(const Action& action) {
    m_workspace.store.send(action);
    // An exercise that wants something typed has taken the focus already.
    const PracticeMode* practice = m_workbench.practice();
    const bool writes = m_workspace.state().mode == Mode::Write &&
                        m_workbench.runView().listingPane().isAncestorOf(m_window.focusWidget());
    if (m_workspace.state().hasSteps() && !writes &&
        !(practice && practice->isAncestorOf(m_window.focusWidget())))
        m_workbench.setFocus();
}

void MenuBar::makePracticeMenu() {
    QMenu* menu = addMenu(WindowText::tr("&Practice"));
    menu->addAction(WindowText::tr("&Course"), this,
                    [this] { m_window.lessonFiles().openLesson(readyCourse()); });
    menu->addAction(WindowText::tr("My &results…"), this, [this] { showResults(&m_window, m_workspace); });
    menu->addSeparator();
    auto* modes = new QActionGroup(menu);
    for (const Mode mode : stepModes)
        addChoice(
            menu, modes, modeTitle(mode), [this, mode] { return m_workspace.state().mode == mode; },
            [this, mode] { go(ChooseMode{mode}); })
            ->setShortcut(Qt::ALT | Qt::Key(Qt::Key_1 + int(mode)));
    menu->addSeparator();
    menu->addMenu(m_workbench.problemMenu());
    m_runActions += m_workbench.problemMenu()->actions();
    menu->addSeparator();
    auto* ofMode = new QActionGroup(menu);
    connect(menu, &QMenu::aboutToShow, this, [this, menu, ofMode] {
        qDeleteAll(ofMode->actions());
        if (m_workbench.practice())
            for (QAction* action : m_workbench.practice()->makeMenuItems(menu))
                menu->addAction(ofMode->addAction(action));
    });
}

void MenuBar::makeFileMenu() {
    LessonFiles* files = &m_window.lessonFiles();
    QMenu* menu = addMenu(WindowText::tr("&File"));
    menu->addAction(WindowText::tr("&New lesson"), QKeySequence::New, files, &LessonFiles::startNew);
    menu->addAction(WindowText::tr("&Open lesson…"), QKeySequence::Open, files, &LessonFiles::chooseAndOpen);
    QMenu* recent = menu->addMenu(WindowText::tr("&Recent lessons"));
    recent->menuAction()->setVisible(!inBrowser);
    connect(recent, &QMenu::aboutToShow, this, [files, recent] { files->fillRecentMenu(*recent); });
    menu->addAction(WindowText::tr("&Save"), QKeySequence::Save, this, [this, files] {
        if (ProgramPage* program = m_window.pages().programPageInView())
            program->save();
        else
            files->save();
    });
    menu->addAction(WindowText::tr("Save lesson &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, files,
                    [files] { files->saveAs(); });
    menu->addActions(m_window.editionActions(menu));
    menu->addSeparator();
    menu->addAction(WindowText::tr("Read A from a &file…"), &m_workbench.bar().fieldA(),
                    &OperandField::chooseFile);
    menu->addAction(WindowText::tr("Read &B from a file…"), &m_workbench.bar().fieldB(),
                    &OperandField::chooseFile);
    menu->addAction(WindowText::tr("Open &my code…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O, this,
                    [this] {
                        go(ChooseTab{Tab::Code});
                        m_window.pages().programPage().chooseFiles();
                    })
        ->setVisible(POLYSTEP_RUNS_PROGRAMS);
    menu->addSeparator();

    QMenu* exports = menu->addMenu(WindowText::tr("&Export"));
    const std::pair<QString, ExportFormat> kinds[] = {
        {WindowText::tr("The steps as &PDF…"), ExportFormat::Pdf},
        {WindowText::tr("The run as &GIF…"), ExportFormat::Gif},
        {WindowText::tr("This step as &SVG…"), ExportFormat::Svg},
        {WindowText::tr("This step as P&NG…"), ExportFormat::Png}};
    for (const auto& kind : kinds)
        if (kind.second != ExportFormat::Svg || writesSvg)
            m_runActions += exports->addAction(kind.first, this, [this, format = kind.second] {
                exportRunWithDialog(&m_window, m_workbench.section(), m_window.preferences().theme(), format);
            });
    exports->actions().front()->setShortcut(Qt::CTRL | Qt::Key_E);
    QAction* deck = exports->addAction(WindowText::tr("The whole &lesson as PDF…"), this, [this] {
        exportLessonWithDialog(&m_window, m_workspace.lesson.lesson(), m_window.preferences().theme());
    });
    connect(exports, &QMenu::aboutToShow, deck,
            [this, deck] { deck->setEnabled(m_workspace.lesson.count() > 0); });
    menu->addSeparator();
    menu->addAction(WindowText::tr("&Quit"), Qt::CTRL | Qt::Key_Q, &m_window, &QWidget::close)
        ->setVisible(!inBrowser);
}

void MenuBar::makeEditMenu() {
    QMenu* menu = addMenu(WindowText::tr("&Edit"));
    OperandBar* bar = &m_workbench.bar();
    menu->addAction(WindowText::tr("&Type the operands"), Qt::CTRL | Qt::Key_L, this,
                    [bar] { bar->fieldA().setFocus(Qt::ShortcutFocusReason); });
    QAction* edit = menu->addAction(WindowText::tr("&Edit the listing"), Qt::CTRL | Qt::Key_I, this, [this] {
        m_workbench.runView().listingPane().editAt(m_workbench.runView().listing().marks().current);
    });
    QAction* restore =
        menu->addAction(WindowText::tr("Undo all edits"), this, [this] { go(RestoreListing{}); });
    const auto enable = [this, edit, restore] {
        const WindowState& state = m_workspace.state();
        const bool editable =
            state.hasSteps() && !state.program && (state.mode == Mode::Watch || state.mode == Mode::Write);
        edit->setEnabled(editable);
        restore->setEnabled(editable && state.operands.listing);
    };
    enable();
    connect(&m_workspace.store, &StateStore::changed, this, enable);
    m_runActions += menu->addAction(WindowText::tr("Use result as &A"), Qt::CTRL | Qt::Key_U, this,
                                    [this] { useResultAsA(m_workspace, m_workbench); });
    menu->addSeparator();
    const std::pair<QString, Notation> notations[] = {
        {WindowText::tr("&Copy the result as text"), Notation::Ascii},
        {WindowText::tr("Copy the result as &Unicode"), Notation::Unicode},
        {WindowText::tr("Copy the result as &LaTeX"), Notation::Latex}};
    for (const auto& each : notations) {
        m_runActions += menu->addAction(each.first, this, [this, notation = each.second] {
            copyResult(m_workspace, m_workbench, notation);
        });
        if (each.second == Notation::Ascii)
            m_runActions.back()->setShortcut(QKeySequence::Copy);
    }
    m_runActions += menu->addAction(WindowText::tr("Copy this step as a &picture"),
                                    Qt::CTRL | Qt::SHIFT | Qt::Key_C, this, [this] {
                                        QApplication::clipboard()->setImage(
                                            pageImage(m_workbench.section(), m_window.preferences().theme()));
                                    });
    menu->addSeparator();

    auto* orders = new QActionGroup(menu);
    for (const Order order : {Order::Descending, Order::Ascending})
        addChoice(
            menu, orders,
            order == Order::Descending ? WindowText::tr("&Highest exponent first")
                                       : WindowText::tr("L&owest exponent first"),
            [this, order] { return m_workspace.state().operands.order == order; },
            [this, order] { m_workspace.store.send(ChooseOrder{order}); });
    QMenu* formats = menu->addMenu(WindowText::tr("&Read operands as"));
    auto* group = new QActionGroup(formats);
    for (const QString& id : formatIds()) {
        const Format format = formatFromId(id);
        addChoice(
            formats, group, formatTitle(format),
            [this, format] { return m_workspace.state().operands.format == format; },
            [this, format] { m_workspace.store.send(ChooseFormat{format}); });
    }
}

void MenuBar::makeViewMenu() {
    QMenu* menu = addMenu(WindowText::tr("&View"));
    const QStringList pages = {WindowText::tr("Steps"), WindowText::tr("Compare"), WindowText::tr("Plot"),
                               WindowText::tr("My code")};
    for (int page = 0; page < pages.size(); ++page)
        m_tabs
            ->addAction(menu->addAction(pages[page], Qt::CTRL | Qt::Key(Qt::Key_1 + page), this,
                                        [this, page] { go(ChooseTab{Tab(page)}); }))
            ->setCheckable(true);
    menu->addSeparator();
    m_present = menu->addAction(WindowText::tr("&Present"), this,
                                [this] { m_workspace.store.send(Present{!m_workspace.state().presenting}); });
    m_present->setShortcuts({Qt::Key_F5, Qt::SHIFT | Qt::Key_F5});
    m_present->setCheckable(true);
    m_workbench.runView().playbackBar().addButton(m_present, WindowText::tr("Present"));
    menu->addMenu(WindowText::tr("&While presenting"))->addActions(m_window.presenter().keyActions());
    menu->addSeparator();

    const auto addSwitch = [&](const QString& text, bool Preferences::* member) {
        QAction* action = menu->addAction(text, this, [this, member](bool on) {
            m_window.prefer([&](Preferences& p) { p.*member = on; });
        });
        action->setCheckable(true);
        action->setChecked(m_window.preferences().*member);
    };
    addSwitch(WindowText::tr("&Listing"), &Preferences::listing);
    QMenu* sides = menu->addMenu(WindowText::tr("Place o&f the listing"));
    auto* sideGroup = new QActionGroup(sides);
    const QStringList sideNames = {WindowText::tr("Where it fits best"), WindowText::tr("Beside the diagram"),
                                   WindowText::tr("Below the diagram")};
    for (int i = 0; i < sideNames.size(); ++i)
        addChoice(
            sides, sideGroup, sideNames[i], [this, i] { return int(m_window.preferences().side) == i; },
            [this, i] { m_window.prefer([&](Preferences& p) { p.side = ListingSide(i); }); });
    addSwitch(WindowText::tr("&Chart"), &Preferences::chart);
    addSwitch(WindowText::tr("Line &up like terms"), &Preferences::linedUp);
    addSwitch(WindowText::tr("&Motion"), &Preferences::animated);
    menu->addSeparator();

    QMenu* zoom = menu->addMenu(WindowText::tr("&Diagram zoom"));
    DiagramView* diagram = &m_workbench.runView().diagram();
    zoom->addAction(WindowText::tr("Zoom the diagram in"), Qt::Key_BracketRight, diagram,
                    [diagram] { diagram->zoomBy(1.25); });
    zoom->addAction(WindowText::tr("Zoom the diagram out"), Qt::Key_BracketLeft, diagram,
                    [diagram] { diagram->zoomBy(0.8); });
    zoom->addAction(WindowText::tr("Fit the diagram"), Qt::Key_0, diagram, &DiagramView::fit);
    const std::tuple<QString, Qt::Key, QPointF> pans[] = {
        {WindowText::tr("Look left"), Qt::Key_Left, {-1, 0}},
        {WindowText::tr("Look right"), Qt::Key_Right, {1, 0}},
        {WindowText::tr("Look up"), Qt::Key_Up, {0, -1}},
        {WindowText::tr("Look down"), Qt::Key_Down, {0, 1}}};
    for (const auto& [name, key, way] : pans)
        zoom->addAction(name, Qt::CTRL | key, diagram, [diagram, way = way] { diagram->panTowards(way); });
    m_runActions += zoom->actions();
    QMenu* chart = menu->addMenu(WindowText::tr("Chart &range and picture"));
    connect(chart, &QMenu::aboutToShow, this, [this, chart] {
        chart->clear();
        chart->addActions(m_workspace.state().page == Page::Plot
                              ? m_window.pages().plotView().chart()->menuActions()
                              : m_workbench.runView().chart().menuActions());
    });

    QMenu* text = menu->addMenu(WindowText::tr("Text &size"));
    const auto addSize = [&](const QString& name, const QList<QKeySequence>& keys, qreal change) {
        text->addAction(name, this,
                        [this, change] {
                            m_window.prefer([&](Preferences& p) {
                                p.textScale =
                                    change == 0
                                        ? 1
                                        : std::clamp(std::round((p.textScale + change) * 10) / 10, 0.8, 2.0);
                            });
                        })
            ->setShortcuts(keys);
    };
    addSize(WindowText::tr("Larger text"), {Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal}, 0.1);
    addSize(WindowText::tr("Smaller text"), {Qt::CTRL | Qt::Key_Minus}, -0.1);
    addSize(WindowText::tr("Normal text"), {Qt::CTRL | Qt::Key_0}, 0);

    QMenu* shades = menu->addMenu(WindowText::tr("&Theme"));
    auto* shadeGroup = new QActionGroup(shades);
    const QStringList shadeNames = {WindowText::tr("As the system"), WindowText::tr("Light"),
                                    WindowText::tr("Dark")};
    for (int i = 0; i < shadeNames.size(); ++i)
        addChoice(
            shades, shadeGroup, shadeNames[i], [this, i] { return int(m_window.preferences().shade) == i; },
            [this, i] { m_window.prefer([&](Preferences& p) { p.shade = Preferences::Shade(i); }); });

    QMenu* tongues = menu->addMenu(WindowText::tr("L&anguage"));
    auto* tongueGroup = new QActionGroup(tongues);
    for (const QString& code : QStringList(QString()) + languages())
        addChoice(
            tongues, tongueGroup,
            code.isEmpty()  ? WindowText::tr("As the system")
            : code == u"en" ? "English"
                            : QLocale(code).nativeLanguageName(),
            [this, code] { return m_window.preferences().language == code; },
            [this, code] { m_window.prefer([&](Preferences& p) { p.language = code; }); });
}

void MenuBar::makeLessonMenu() {
    QMenu* menu = addMenu(WindowText::tr("&Lesson"));
    m_listSlides = menu->addAction(WindowText::tr("&Slides"), Qt::Key_F4, this,
                                   [this](bool on) { m_workspace.store.send(ListSlides{on}); });
    m_listSlides->setCheckable(true);
    menu->addAction(WindowText::tr("Open the ready &lecture"), &m_window.lessonFiles(),
                    &LessonFiles::openLecture);
    menu->addSeparator();
    menu->addActions(m_window.lessonPanel().slideActions());
    menu->addSeparator();
    for (const int way : {1, -1})
        menu->addAction(way > 0 ? WindowText::tr("Next slide") : WindowText::tr("Previous slide"),
                        Qt::CTRL | (way > 0 ? Qt::Key_PageDown : Qt::Key_PageUp), this, [this, way] {
                            if (m_workspace.lesson.count() > 0)
                                m_workspace.showSlide(std::clamp(m_workspace.lesson.current() + way, 0,
                                                                 m_workspace.lesson.count() - 1));
                        });
    menu->addSeparator();
    QUndoStack* history = &m_workspace.lesson.undoStack();
    // The screen follows the selection, or Update would write one slide over another.
    const auto travel = [this, history](void (QUndoStack::*way)()) {
        (history->*way)();
        if (m_workspace.lesson.current() >= 0)
            m_workspace.showSlide(m_workspace.lesson.current());
    };
    const auto driving = [this] {
        return m_workspace.state().modeShown() == Mode::Drive &&
               !m_window.lessonPanel().isAncestorOf(m_window.focusWidget());
    };
    QAction* undo =
        menu->addAction(WindowText::tr("&Undo"), QKeySequence::Undo, this, [this, travel, driving] {
            if (!driving())
                travel(&QUndoStack::undo);
            else if (m_workbench.practice())
                m_workbench.practice()->undo();
        });
    QAction* redo = menu->addAction(WindowText::tr("&Redo"), Qt::CTRL | Qt::SHIFT | Qt::Key_Z, this,
                                    [travel] { travel(&QUndoStack::redo); });
    const auto showHistory = [history, undo, redo, driving] {
        undo->setEnabled(history->canUndo() || driving());
        redo->setEnabled(history->canRedo());
        undo->setText(WindowText::tr("&Undo") + ' ' + (driving() ? QString() : history->undoText()));
        redo->setText(WindowText::tr("&Redo") + ' ' + history->redoText());
    };
    showHistory();
    connect(&m_workspace.lesson, &LessonDocument::changed, this, showHistory);
    connect(&m_workspace.store, &StateStore::changed, this, showHistory);
}

void MenuBar::makeExamplesMenu() {
    QMenu* menu = addMenu(WindowText::tr("E&xamples"));
    const auto addMethod = [this](QMenu* parent, const Method& method) {
        QMenu* examples = parent->addMenu(MethodText::of(method.title));
        examples->setToolTipsVisible(true);
        for (const Example& example : method.examples)
            examples
                ->addAction(MethodText::of(example.title), this,
                            [this, &method, &example] { go(ShowExample{&method, &example}); })
                ->setToolTip(MethodText::of(example.watch));
    };
    // Its forty submenus are made when it first opens, not while the window starts.
    connect(
        menu, &QMenu::aboutToShow, this,
        [this, menu, addMethod] {
            for (const Method& method : methods()) {
                if (&method != methods().data() && (&method - 1)->second == SecondOperand::Polynomial &&
                    (&method - 1)->operation != method.operation)
                    menu->addSeparator();
                addMethod(menu, method);
            }
            menu->addSeparator();
            QMenu* planted = menu->addMenu(WindowText::tr("Planted bugs"));
            for (const Bug& bug : bugs())
                addMethod(planted, bug.method);
            // Their names would give a hunt away.
            const auto offer = [this, planted] {
                planted->menuAction()->setVisible(m_workspace.state().mode != Mode::FindBug);
            };
            offer();
            connect(&m_workspace.store, &StateStore::changed, planted, offer);
        },
        Qt::SingleShotConnection);
    menu->addAction(WindowText::tr("The ready lecture"), &m_window.lessonFiles(), &LessonFiles::openLecture);
    menu->addSeparator();
}

void MenuBar::makeTabs() {
    auto* tabs = new QWidget;
    auto* row = new QHBoxLayout(tabs);
    row->setContentsMargins(0, 0, 12, 0);
    row->setSpacing(2);
    for (QAction* page : m_tabs->actions()) {
        auto* tab = new QToolButton;
        tab->setObjectName("tab");
        tab->setDefaultAction(page);
        tab->setFocusPolicy(Qt::TabFocus);
        row->addWidget(tab);
    }
    setCornerWidget(tabs);
}

} // namespace polystep
