#include "ui/practice/drive_mode.h"

#include "core/algebra/printing.h"
#include "core/base/text.h"
#include "core/practice/arithmetic_verdict.h"
#include "ui/base/widgets.h"
#include "ui/diagram/diagram_view.h"
#include "ui/diagram/metrics.h"
#include "ui/practice/term_boxes.h"
#include "ui/watch/run_view.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QMenu>
#include <QPushButton>

namespace polystep {
namespace {

/// An entry of the two lists that make a statement: a kind of move or of operand, and a variable.
QVariant statementPart(Move::Kind kind, DrivePointer pointer) {
    return QPoint(int(kind), int(pointer));
}

/// Past the last node of a row is where NULL is.
bool isAtNull(const Picture& picture, const Hit& hit) {
    return hit.kind == Hit::Kind::Null ||
           (hit.kind == Hit::Kind::Nothing && std::ranges::none_of(picture.boxes, [&](const Box& box) {
                return box.rect.right() > hit.at.x() &&
                       std::abs(box.rect.center().y() - hit.at.y()) < 1.4 * box.rect.height();
            }));
}

/// A tag that is let go where it would stand, just above or below a node, is on that node.
Hit nearestTo(const Picture& picture, Hit hit) {
    qreal nearest = 1.3 * metrics::nodeHeight;
    for (const Box& box : hit.kind == Hit::Kind::Nothing ? picture.boxes : std::vector<Box>())
        if (const QPointF way = hit.at - box.rect.center();
            std::abs(way.x()) < (box.rect.width() + metrics::gap) / 2 && std::abs(way.y()) < nearest) {
            nearest = std::abs(way.y());
            hit.node = box.node;
        }
    return hit;
}

} // namespace

DriveMode::DriveMode(RunView& view, std::shared_ptr<Drive> drive, const Job& job)
    : PracticeMode(view), m_job(job), m_drive(std::move(drive)), m_boxes(new TermBoxes) {
    if (m_drive->memory().relinks())
        makeStatementControls();
    else
        makeCopyingControls();
    m_undo = addButton(m_foot, PracticeText::tr("Undo"), Qt::Key_U);
    connect(m_undo, &QPushButton::clicked, this, &DriveMode::undo);
    connect(addButton(m_foot, PracticeText::tr("Hint"), Qt::Key_H), &QPushButton::clicked, this, [this] {
        if (const std::optional<Advice> advice = m_drive->hint(); !m_drive->isDone())
            setFeedback(advice ? advice->hint : PracticeText::tr("The way on from here is to undo."));
    });
    connect(addButton(m_foot, PracticeText::tr("Show me"), Qt::Key_S), &QPushButton::clicked, this,
            &DriveMode::reveal);
    connect(&view.diagram(), &DiagramView::dragged, this, &DriveMode::drag);
    connect(&view.diagram(), &DiagramView::clicked, this, &DriveMode::click);
    view.diagram().setGrabbable(true);
    showDrive(false);
}

void DriveMode::makeCopyingControls() {
    for (const DrivePointer pointer : {DrivePointer::P, DrivePointer::Q}) {
        QPushButton* button =
            addButton(m_task, QString("%1 = %1->next").arg(m_drive->memory().nameOf(pointer)),
                      pointer == DrivePointer::P ? Qt::Key_P : Qt::Key_Q);
        connect(button, &QPushButton::clicked, this, [this, pointer] {
            const NodeId at = m_drive->memory().at(pointer);
            play({.pointer = pointer, .target = at >= 0 ? m_drive->memory().nodes[at].next : nullNode});
        });
    }
    m_task->addSpacing(12);
    m_task->addWidget(m_boxes);
    connect(addButton(m_task, PracticeText::tr("Append"), Qt::Key_A), &QPushButton::clicked, this,
            &DriveMode::appendTyped);
    connect(m_boxes, &TermBoxes::entered, this, &DriveMode::appendTyped);
}

void DriveMode::makeStatementControls() {
    using Kind = Move::Kind;
    const DriveMemory& memory = m_drive->memory();
    m_left = makeChooser();
    m_right = makeChooser();
    m_left->setAccessibleName(PracticeText::tr("What to change"));
    m_right->setAccessibleName(PracticeText::tr("Its new value"));
    m_right->addItem("NULL");
    const std::array<std::pair<Kind, QString>, 4> forms = {{{Kind::Point, "%1 ="},
                                                            {Kind::Link, "%1->next ="},
                                                            {Kind::Write, "%1->coef ="},
                                                            {Kind::Free, "free(%1)"}}};
    for (const auto& [kind, form] : forms)
        for (const DrivePointer pointer : memory.pointersInUse()) {
            if (kind == Kind::Link || kind == Kind::Free || memory.hasOneList() ||
                (pointer != DrivePointer::A && pointer != DrivePointer::B))
                m_left->addItem(form.arg(memory.nameOf(pointer)), statementPart(kind, pointer));
            if (kind == Kind::Point || kind == Kind::Link)
                m_right->addItem(form.arg(memory.nameOf(pointer)).chopped(2), statementPart(kind, pointer));
        }
    if (memory.rules == DriveRules::Insert)
        m_left->addItem("node = newNode(coef, exp)", statementPart(Kind::Make, DrivePointer::Spare));
    m_boxes->askOnly(PracticeText::tr("coefficient"));
    for (QComboBox* box : {m_left, m_right}) {
        box->setMaxVisibleItems(box->count());
        m_task->addWidget(box);
    }
    m_task->addWidget(m_boxes);
    const auto showRightSide = [this] {
        const auto kind = Kind(m_left->currentData().toPoint().x());
        m_right->setVisible(kind == Kind::Point || kind == Kind::Link);
        m_boxes->setVisible(kind == Kind::Write);
    };
    showRightSide();
    connect(m_left, &QComboBox::currentIndexChanged, this, showRightSide);
    connect(addButton(m_task, PracticeText::tr("Do it"), Qt::CTRL | Qt::Key_Return), &QPushButton::clicked,
            this, &DriveMode::runStatement);
    connect(m_boxes, &TermBoxes::entered, this, &DriveMode::runStatement);
}

void DriveMode::appendTyped() {
    try {
        if (m_boxes->coef().isEmpty())
            return m_boxes->setFocus();
        play({.kind = Move::Kind::Append,
              .term = {typedNumber(m_boxes->coef()), typedExponent(m_boxes->exp())}});
        m_view.setFocus();
    } catch (const Refusal& refusal) {
        setFeedback(refusal.message(), true);
    }
}

void DriveMode::runStatement() {
    const DriveMemory& memory = m_drive->memory();
    const QPoint left = m_left->currentData().toPoint();
    const QPoint right = m_right->currentData().toPoint();
    Move move = {Move::Kind(left.x()), DrivePointer(left.y())};
    if (move.kind != Move::Kind::Point && move.kind != Move::Kind::Make)
        move.node = memory.at(move.pointer);
    if (!m_right->isHidden() && m_right->currentIndex() > 0) {
        move.source = {DrivePointer(right.y()), Move::Kind(right.x()) == Move::Kind::Link};
        move.target = memory.at(DrivePointer(right.y()));
        if (Move::Kind(right.x()) == Move::Kind::Link) {
            if (!memory.isLive(move.target))
                return setFeedback(PracticeText::tr("%1 is NULL or dangling, so it has no next to read.")
                                       .arg(memory.nameOf(DrivePointer(right.y()))),
                                   true);
            move.target = memory.nodes[move.target].next;
        }
    }
    try {
        if (move.kind == Move::Kind::Write)
            move.term.coef = typedNumber(m_boxes->coef());
        play(move);
    } catch (const Refusal& refusal) {
        setFeedback(refusal.message(), true);
    }
}

void DriveMode::drag(const Hit& from, const Hit& dropped) {
    const Hit to = from.kind == Hit::Kind::Tag ? nearestTo(m_view.diagram().picture(), dropped) : dropped;
    const DriveMemory& memory = m_drive->memory();
    if (m_view.playback().step() != m_view.playback().lastStep())
        return setFeedback(
            PracticeText::tr("This is an earlier move. Press End to come back to the present."), true);
    if (from.kind == Hit::Kind::Node) {
        if (from.node == to.node || from.node >= NodeId(memory.nodes.size()))
            return;
        if (m_left)
            askCoefficient(to.node);
        else
            play({.kind = Move::Kind::Append, .term = memory.nodes[from.node].term});
        return;
    }
    if ((to.node < 0 && !isAtNull(m_view.diagram().picture(), to)) ||
        (from.kind == Hit::Kind::Tag && from.variable == to.variable))
        return;
    if (from.kind == Hit::Kind::Next)
        return play({.kind = Move::Kind::Link, .node = from.node, .target = to.node});
    const QString name = m_view.shownRun().trace().variables[from.variable].name;
    const auto* pointer =
        std::ranges::find(allDrivePointers, name, [&](DrivePointer each) { return memory.nameOf(each); });
    play({.pointer = pointer == allDrivePointers.end() ? DrivePointer::Spare : *pointer, .target = to.node});
}

void DriveMode::click(const Hit& hit) {
    const DriveMemory& memory = m_drive->memory();
    if (hit.kind == Hit::Kind::Tag || hit.node < 0 || hit.node >= NodeId(memory.nodes.size()))
        return;
    if (!m_left) {
        m_boxes->setTerm(toText(memory.nodes[hit.node].term.coef),
                         QString::number(memory.nodes[hit.node].term.exp));
        return m_boxes->setFocus();
    }
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(PracticeText::tr("Free this node"), this,
                    [this, hit] { play({.kind = Move::Kind::Free, .node = hit.node}); });
    menu->addAction(PracticeText::tr("Set its next to NULL"), this,
                    [this, hit] { play({.kind = Move::Kind::Link, .node = hit.node}); });
    menu->addAction(PracticeText::tr("Change its coefficient"), this,
                    [this, hit] { askCoefficient(hit.node); });
    menu->popup(m_view.diagram().mapToGlobal(m_view.diagram().transform().map(hit.at).toPoint()));
}

void DriveMode::askCoefficient(NodeId node) {
    for (const DrivePointer pointer :
         {DrivePointer::P, DrivePointer::Q, DrivePointer::Spare, DrivePointer::Prev})
        if (node >= 0 && m_drive->memory().at(pointer) == node) {
            m_left->setCurrentIndex(m_left->findData(statementPart(Move::Kind::Write, pointer)));
            m_boxes->setFocus();
            return setFeedback(PracticeText::tr("Type the node's new coefficient, and press Enter."));
        }
    setFeedback(PracticeText::tr("Put a pointer on the node whose coefficient should change."), true);
}

void DriveMode::play(const Move& move) {
    const MoveVerdict ruling = m_drive->play(move);
    if (!ruling.possible)
        return setFeedback(ruling.verdict.reason, true);
    showDrive(true);
    if (ruling.verdict.mistake)
        emit mistaken(ruling.verdict, m_drive->moves());
}

void DriveMode::undo() {
    m_drive->undo();
    showDrive(false);
}

bool DriveMode::reveal() {
    if (m_drive->isDone())
        return false;
    const size_t moves = m_drive->moves().size();
    m_drive->showMe();
    showDrive(m_drive->moves().size() > moves);
    return true;
}

void DriveMode::showDrive(bool animate) {
    ShownRun shownRun = shownRunOf(m_job, m_drive->trace(), Arrangement::Packed);
    shownRun.answer = std::make_shared<const Polynomial>(m_drive->memory().answer);
    if (!m_left)
        shownRun.soFarName = MethodText::mark("result so far");
    m_view.setOverrides({.alarming = m_drive->isHarmed(), .hidesAnswer = !m_drive->isDone()});
    m_view.setShownRun(shownRun, shownRun.trace().lastStep() - (animate ? 1 : 0),
                       std::exchange(m_shown, true));
    if (animate)
        m_view.playback().forward();
    if (m_drive->isDone())
        emit finished(m_drive->score());
    m_boxes->setTerm({}, {});
    m_undo->setEnabled(m_drive->canUndo());
    setTone(m_undo, m_drive->isHarmed() ? "primary" : nullptr);
    setPrompt(m_drive->isDone()     ? PracticeText::tr("Done: the result is right, and nothing has leaked.")
              : m_drive->isHarmed() ? PracticeText::tr("Look at the harm, and then undo the move.")
              : m_drive->memory().rules == DriveRules::Insert
                  ? PracticeText::tr("Insert %1 into A. Your move.")
                        .arg(m_drive->memory().describe(m_drive->memory().subject))
              : m_drive->memory().rules == DriveRules::Remove
                  ? PracticeText::tr("Remove the term with exponent %1 from A. Your move.")
                        .arg(m_drive->memory().subject.exp)
                  : PracticeText::tr("Your move."));
    setFeedback(
        m_drive->isDone()     ? m_drive->score().summary()
        : m_drive->isHarmed() ? QString()
        : m_left ? PracticeText::tr("Click a node to free it or change it. Drop a tag or a link past the end "
                                    "of a row for NULL.")
                 : PracticeText::tr("To append another coefficient, click a node and type over it."));
}

} // namespace polystep
