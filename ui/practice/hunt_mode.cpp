#include "ui/practice/hunt_mode.h"

#include "core/base/text.h"
#include "core/practice/hunt.h"
#include "ui/base/widgets.h"
#include "ui/code/listing_view.h"
#include "ui/watch/run_view.h"

#include <QBoxLayout>
#include <QPushButton>

namespace polystep {

HuntMode::HuntMode(RunView& view, std::shared_ptr<Hunt> hunt)
    : PracticeMode(view), m_hunt(std::move(hunt)), m_correction(makeLabel()) {
    m_correction->setObjectName("correction");
    m_correction->setAccessibleDescription(PracticeText::tr("The corrected code"));
    m_correction->hide();
    m_task->addWidget(m_correction);
    m_giveUp = addButton(m_foot, PracticeText::tr("Show me"), Qt::Key_S);
    connect(m_giveUp, &QPushButton::clicked, this, &HuntMode::reveal);
    connect(&view.listing(), &ListingView::linePicked, this, &HuntMode::blame);
    view.listing().setPicking(true);
    setPrompt(PracticeText::tr("This listing has one bug. Step through it, and click the guilty line."));
    setFeedback(PracticeText::tr(
        "You may change the operands. By keyboard: Tab to the listing, then Up, Down and Enter."));
    if (m_hunt->line() != 0)
        showSolution();
}

void HuntMode::blame(int line) {
    if (m_hunt->line() != 0)
        return;
    if (const Verdict verdict = m_hunt->blame(line); verdict.mistake)
        setFeedback(verdict.reason, true);
    else
        showSolution();
}

bool HuntMode::reveal() {
    if (m_hunt->line() != 0)
        return false;
    m_hunt->giveUp();
    showSolution();
    return true;
}

void HuntMode::showSolution() {
    const int line = m_hunt->line();
    m_view.listing().setPicking(false);
    m_view.listing().setGuilty(line);
    m_view.setFocus();
    m_giveUp->hide();
    m_correction->setText(m_hunt->bug().correction);
    m_correction->show();
    setPrompt(
        (m_hunt->wasFound() ? PracticeText::tr("Yes, line %1. %2") : PracticeText::tr("It is line %1. %2"))
            .arg(QString::number(line), MethodText::of(m_hunt->bug().explanation)));
    setFeedback(m_hunt->score().summary());
}

} // namespace polystep
