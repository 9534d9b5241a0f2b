#include "core/base/language.h"
#include "core/base/text.h"
#include "ui/diagram/diagram_view.h"
#include "ui/export/export_dialogs.h"
#include "ui/lesson/lesson_files.h"
#include "ui/lesson/lesson_panel.h"
#include "ui/operands/operand_bar.h"
#include "ui/operands/operand_field.h"
#include "ui/playback/transport.h"
#include "ui/plot/plot_view.h"
#include "ui/program/program_page.h"
#include "ui/watch/run_chart.h"
#include "ui/watch/run_view.h"
#include "ui/window/help.h"
#include "ui/window/main_window.h"
#include "ui/window/presenter.h"
#include "ui/window/workbench.h"

#include <QActionGroup>
#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QMenuBar>
#include <QStackedWidget>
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

Section sectionOnScreen(RunView& view) {
    Section section = {view.showing(), {view.playback().step()}, {}, view.chart().viewport()};
    if (view.veil().hidesAnswer)
        section.showing.answer = nullptr;
    return section;
}

} // namespace

void MainWindow::makeMenus() {
    makeFileMenu();
    makeEditMenu();
    makeViewMenu();

    QMenu* step = menuBar()->addMenu(Text::tr("&Step"));
    for (QAction* action : m_workbench->runView().stepActions().all()) {
        if (action)
            m_runActions += action;
        step->addAction(action ? action : step->addSeparator());
    }

    QMenu* practice = menuBar()->addMenu(Text::tr("&Practice"));
    auto* modes = new QActionGroup(practice);
    for (const Mode mode : {Mode::Watch, Mode::Predict, Mode::Drive, Mode::FindBug})
        addChoice(
            practice, modes, modeTitle(mode), [this, mode] { return m_workbench->bar().mode() == mode; },
            [this, mode] {
                showPage(Page::Steps);
                m_workbench->bar().chooseMode(mode);
            })
            ->setShortcut(Qt::ALT | Qt::Key(Qt::Key_1 + int(mode)));
    practice->addSeparator();
    practice->addMenu(m_workbench->problemMenu());
    m_runActions += m_workbench->problemMenu()->actions();
    practice->addSeparator();
    auto* ofMode = new QActionGroup(practice);
    connect(practice, &QMenu::aboutToShow, this, [this, practice, ofMode] {
        qDeleteAll(ofMode->actions());
        if (m_workbench->practice())
            for (QAction* action : m_workbench->practice()->makeMenuItems(practice))
                practice->addAction(ofMode->addAction(action));
    });

    makeLessonMenu();
    makeExamplesMenu();
    QMenu* help = menuBar()->addMenu(Text::tr("&Help"));
    help->addAction(Text::tr("&How it works"), Qt::Key_F1, this, [this] { showGuide(this); });
    help->addAction(Text::tr("&Keys"), this, [this] {
        showKeys(this, m_workbench->runView().stepActions().all() + actions(), m_preferences.textScale);
    });
    help->addAction(Text::tr("&About PolyStep"), this, [this] { showAbout(this); });
    makePageTabs();
    // The keys of a hidden menu bar are dead, and it is hidden while presenting.
    for (QAction* action : actionsUnder(*menuBar()))
        if (!action->shortcut().isEmpty())
            addAction(action);
}

void MainWindow::makeFileMenu() {
    QMenu* menu = menuBar()->addMenu(Text::tr("&File"));
    menu->addAction(Text::tr("&New lesson"), QKeySequence::New, m_files, &LessonFiles::startNew);
    menu->addAction(Text::tr("&Open lesson…"), QKeySequence::Open, m_files, &LessonFiles::chooseAndOpen);
    QMenu* recent = menu->addMenu(Text::tr("&Recent lessons"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { m_files->fillRecentMenu(*recent); });
    menu->addAction(Text::tr("&Save"), QKeySequence::Save, this, [this] {
        if (m_pages->currentWidget() == m_program)
            m_program->save();
        else
            m_files->save();
    });
    menu->addAction(Text::tr("Save lesson &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, m_files,
                    &LessonFiles::saveAs);
    menu->addSeparator();
    menu->addAction(Text::tr("Read A from a &file…"), &m_workbench->bar().fieldA(),
                    &OperandField::chooseFile);
    menu->addAction(Text::tr("Read &B from a file…"), &m_workbench->bar().fieldB(),
                    &OperandField::chooseFile);
    menu->addAction(Text::tr("Open &my code…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O, this, [this] {
        showPage(Page::Code);
        programPage().chooseFiles();
    });
    menu->addSeparator();

    QMenu* exports = menu->addMenu(Text::tr("&Export"));
    const std::pair<QString, ExportFormat> kinds[] = {{Text::tr("The steps as &PDF…"), ExportFormat::Pdf},
                                                      {Text::tr("The run as &GIF…"), ExportFormat::Gif},
                                                      {Text::tr("This step as &SVG…"), ExportFormat::Svg},
                                                      {Text::tr("This step as P&NG…"), ExportFormat::Png}};
    for (const auto& kind : kinds)
        m_runActions += exports->addAction(kind.first, this, [this, format = kind.second] {
            exportRunWithDialog(this, sectionOnScreen(m_workbench->runView()), m_preferences.theme(), format);
        });
    exports->actions().front()->setShortcut(Qt::CTRL | Qt::Key_E);
    QAction* deck = exports->addAction(Text::tr("The whole &lesson as PDF…"), this, [this] {
        exportLessonWithDialog(this, m_lesson.lesson(), m_preferences.theme());
    });
    connect(exports, &QMenu::aboutToShow, deck, [this, deck] { deck->setEnabled(m_lesson.count() > 0); });
    menu->addSeparator();
    menu->addAction(Text::tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
}

void MainWindow::makeEditMenu() {
    QMenu* menu = menuBar()->addMenu(Text::tr("&Edit"));
    OperandBar* bar = &m_workbench->bar();
    menu->addAction(Text::tr("&Type the operands"), Qt::CTRL | Qt::Key_L, this,
                    [bar] { bar->fieldA().setFocus(Qt::ShortcutFocusReason); });
    m_runActions += menu->addAction(Text::tr("Use result as &A"), Qt::CTRL | Qt::Key_U, m_workbench,
                                    &Workbench::useResultAsA);
    menu->addSeparator();
    const std::pair<QString, Notation> notations[] = {
        {Text::tr("&Copy the result as text"), Notation::Ascii},
        {Text::tr("Copy the result as &Unicode"), Notation::Unicode},
        {Text::tr("Copy the result as &LaTeX"), Notation::Latex}};
    for (const auto& each : notations) {
        m_runActions += menu->addAction(
            each.first, this, [this, notation = each.second] { m_workbench->copyResult(notation); });
        if (each.second == Notation::Ascii)
            m_runActions.back()->setShortcut(QKeySequence::Copy);
    }
    m_runActions += menu->addAction(
        Text::tr("Copy this step as a &picture"), Qt::CTRL | Qt::SHIFT | Qt::Key_C, this, [this] {
            QApplication::clipboard()->setImage(
                pageImage(sectionOnScreen(m_workbench->runView()), m_preferences.theme()));
        });
    menu->addSeparator();

    auto* orders = new QActionGroup(menu);
    for (const Order order : {Order::Descending, Order::Ascending})
        addChoice(
            menu, orders,
            order == Order::Descending ? Text::tr("&Highest exponent first")
                                       : Text::tr("L&owest exponent first"),
            [bar, order] { return bar->order() == order; }, [bar, order] { bar->chooseOrder(order); });
    QMenu* formats = menu->addMenu(Text::tr("&Read operands as"));
    auto* group = new QActionGroup(formats);
    for (const QString& id : formatIds()) {
        const Format format = formatFromId(id);
        addChoice(
            formats, group, formatTitle(format), [bar, format] { return bar->format() == format; },
            [bar, format] { bar->chooseFormat(format); });
    }
}

void MainWindow::makeViewMenu() {
    QMenu* menu = menuBar()->addMenu(Text::tr("&View"));
    const QStringList pages = {Text::tr("Steps"), Text::tr("Compare"), Text::tr("Plot"), Text::tr("My code")};
    for (int page = 0; page < pages.size(); ++page)
        m_pageActions
            ->addAction(menu->addAction(pages[page], Qt::CTRL | Qt::Key(Qt::Key_1 + page), this,
                                        [this, page] { showPage(Page(page)); }))
            ->setCheckable(true);
    menu->addSeparator();
    m_present =
        menu->addAction(Text::tr("&Present"), this, [this] { setPresenting(!m_presenter->isPresenting()); });
    m_present->setShortcuts({Qt::Key_F5, Qt::SHIFT | Qt::Key_F5});
    m_present->setCheckable(true);
    m_workbench->runView().transport().addButton(m_present, Text::tr("Present"));
    menu->addMenu(Text::tr("&While presenting"))->addActions(m_presenter->keyActions());
    menu->addSeparator();

    const auto addSwitch = [&](const QString& text, bool Preferences::*member) {
        QAction* action = menu->addAction(
            text, this, [this, member](bool on) { prefer([&](Preferences& p) { p.*member = on; }); });
        action->setCheckable(true);
        action->setChecked(m_preferences.*member);
    };
    addSwitch(Text::tr("&Listing"), &Preferences::listing);
    addSwitch(Text::tr("&Chart"), &Preferences::chart);
    addSwitch(Text::tr("Line &up like terms"), &Preferences::linedUp);
    addSwitch(Text::tr("&Motion"), &Preferences::animated);
    menu->addSeparator();

    QMenu* zoom = menu->addMenu(Text::tr("&Diagram zoom"));
    DiagramView* diagram = &m_workbench->runView().diagram();
    zoom->addAction(Text::tr("Zoom the diagram in"), Qt::Key_BracketRight, diagram,
                    [diagram] { diagram->zoomBy(1.25); });
    zoom->addAction(Text::tr("Zoom the diagram out"), Qt::Key_BracketLeft, diagram,
                    [diagram] { diagram->zoomBy(0.8); });
    zoom->addAction(Text::tr("Fit the diagram"), Qt::Key_0, diagram, &DiagramView::fit);
    const std::tuple<QString, Qt::Key, QPointF> pans[] = {{Text::tr("Look left"), Qt::Key_Left, {-1, 0}},
                                                          {Text::tr("Look right"), Qt::Key_Right, {1, 0}},
                                                          {Text::tr("Look up"), Qt::Key_Up, {0, -1}},
                                                          {Text::tr("Look down"), Qt::Key_Down, {0, 1}}};
    for (const auto& [name, key, way] : pans)
        zoom->addAction(name, Qt::CTRL | key, diagram, [diagram, way = way] { diagram->panTowards(way); });
    m_runActions += zoom->actions();
    QMenu* chart = menu->addMenu(Text::tr("Chart &range and picture"));
    connect(chart, &QMenu::aboutToShow, this, [this, chart] {
        chart->clear();
        chart->addActions(m_pages->currentWidget() == m_plot ? m_plot->chart()->menuActions()
                                                             : m_workbench->runView().chart().menuActions());
    });

    QMenu* text = menu->addMenu(Text::tr("Text &size"));
    const auto addSize = [&](const QString& name, const QList<QKeySequence>& keys, qreal change) {
        text->addAction(name, this,
                        [this, change] {
                            prefer([&](Preferences& p) {
                                p.textScale =
                                    change == 0
                                        ? 1
                                        : std::clamp(std::round((p.textScale + change) * 10) / 10, 0.8, 2.0);
                            });
                        })
            ->setShortcuts(keys);
    };
    addSize(Text::tr("Larger text"), {Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal}, 0.1);
    addSize(Text::tr("Smaller text"), {Qt::CTRL | Qt::Key_Minus}, -0.1);
    addSize(Text::tr("Normal text"), {Qt::CTRL | Qt::Key_0}, 0);

    QMenu* shades = menu->addMenu(Text::tr("&Theme"));
    auto* shadeGroup = new QActionGroup(shades);
    const QStringList shadeNames = {Text::tr("As the system"), Text::tr("Light"), Text::tr("Dark")};
    for (int i = 0; i < shadeNames.size(); ++i)
        addChoice(
            shades, shadeGroup, shadeNames[i], [this, i] { return int(m_preferences.shade) == i; },
            [this, i] { prefer([&](Preferences& p) { p.shade = Preferences::Shade(i); }); });

    QMenu* tongues = menu->addMenu(Text::tr("L&anguage"));
    auto* tongueGroup = new QActionGroup(tongues);
    for (const QString& code : QStringList(QString()) + languages())
        addChoice(
            tongues, tongueGroup,
            code.isEmpty()  ? Text::tr("As the system")
            : code == u"en" ? "English"
                            : QLocale(code).nativeLanguageName(),
            [this, code] { return m_preferences.language == code; },
            [this, code] {
                if (!maybeSaveProgram())
                    return;
                prefer([&](Preferences& p) { p.language = code; });
                emit languageChosen();
            });
}

void MainWindow::makeLessonMenu() {
    QMenu* menu = menuBar()->addMenu(Text::tr("&Lesson"));
    m_showPanel = menu->addAction(Text::tr("&Slides"), Qt::Key_F4);
    m_showPanel->setCheckable(true);
    connect(m_showPanel, &QAction::toggled, this, &MainWindow::showPanes);
    menu->addAction(Text::tr("Open the ready &lecture"), m_files, &LessonFiles::openLecture);
    menu->addSeparator();
    menu->addActions(m_panel->slideActions());
    menu->addSeparator();
    for (const int way : {1, -1})
        menu->addAction(way > 0 ? Text::tr("Next slide") : Text::tr("Previous slide"),
                        Qt::CTRL | (way > 0 ? Qt::Key_PageDown : Qt::Key_PageUp), this, [this, way] {
                            if (m_lesson.count() > 0)
                                showLessonSlide(
                                    std::clamp(m_lesson.current() + way, 0, m_lesson.count() - 1));
                        });
    menu->addSeparator();
    QUndoStack* history = &m_lesson.undoStack();
    // The screen follows the selection, or Update would write one slide over another.
    const auto travel = [this, history](void (QUndoStack::*way)()) {
        (history->*way)();
        if (m_lesson.current() >= 0)
            showLessonSlide(m_lesson.current());
    };
    const auto driving = [this] {
        return m_workbench->bar().mode() == Mode::Drive && !m_panel->isAncestorOf(focusWidget());
    };
    QAction* undo = menu->addAction(Text::tr("&Undo"), QKeySequence::Undo, this, [this, travel, driving] {
        if (!driving())
            travel(&QUndoStack::undo);
        else if (m_workbench->practice())
            m_workbench->practice()->undo();
    });
    QAction* redo = menu->addAction(Text::tr("&Redo"), Qt::CTRL | Qt::SHIFT | Qt::Key_Z, this,
                                    [travel] { travel(&QUndoStack::redo); });
    const auto showHistory = [history, undo, redo, driving] {
        undo->setEnabled(history->canUndo() || driving());
        redo->setEnabled(history->canRedo());
        undo->setText(Text::tr("&Undo") + ' ' + (driving() ? QString() : history->undoText()));
        redo->setText(Text::tr("&Redo") + ' ' + history->redoText());
    };
    showHistory();
    connect(&m_lesson, &LessonDocument::changed, this, showHistory);
    connect(m_workbench, &Workbench::setupChanged, this, showHistory);
}

void MainWindow::makeExamplesMenu() {
    QMenu* menu = menuBar()->addMenu(Text::tr("E&xamples"));
    const auto addMethod = [this](QMenu* parent, const Method& method) {
        QMenu* examples = parent->addMenu(Text::of(method.title));
        examples->setToolTipsVisible(true);
        for (const Example& example : method.examples)
            examples
                ->addAction(Text::of(example.title), this,
                            [this, &method, &example] {
                                m_pages->setCurrentWidget(m_workbench);
                                m_workbench->showExample(method, example);
                                m_workbench->setFocus();
                            })
                ->setToolTip(Text::of(example.watch));
    };
    // Its forty submenus are made when it first opens, not while the window starts.
    connect(
        menu, &QMenu::aboutToShow, this,
        [menu, addMethod] {
            for (const Method& method : methods()) {
                if (&method != methods().data() && (&method - 1)->second == Second::Polynomial &&
                    qstrcmp((&method - 1)->operation, method.operation) != 0)
                    menu->addSeparator();
                addMethod(menu, method);
            }
            menu->addSeparator();
            QMenu* planted = menu->addMenu(Text::tr("Planted bugs"));
            for (const Bug& bug : bugs())
                addMethod(planted, bug.method);
        },
        Qt::SingleShotConnection);
    menu->addAction(Text::tr("The ready lecture"), m_files, &LessonFiles::openLecture);
    menu->addSeparator();
}

void MainWindow::makePageTabs() {
    auto* tabs = new QWidget;
    auto* row = new QHBoxLayout(tabs);
    row->setContentsMargins(0, 0, 12, 0);
    row->setSpacing(2);
    for (QAction* page : m_pageActions->actions()) {
        auto* tab = new QToolButton;
        tab->setObjectName("tab");
        tab->setDefaultAction(page);
        tab->setFocusPolicy(Qt::TabFocus);
        row->addWidget(tab);
    }
    menuBar()->setCornerWidget(tabs);
}

} // namespace polystep
