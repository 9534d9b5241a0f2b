#include "ui/practice/hunt_mode.h"

#include "core/base/text.h"
#include "core/practice/hunt.h"
#include "ui/base/widgets.h"
#include "ui/code/listing_view.h"
#include "ui/watch/run_view.h"

#include <QBoxLayout>
#include <QPushButton>

namespace polystep {

HuntMode::HuntMode(RunView& view, const Bug& bug, HuntTally& tally)
    : PracticeMode(view), m_bug(bug), m_tally(tally), m_correction(makeLabel()) {
    m_correction->setObjectName("correction");
    m_correction->setAccessibleDescription(Text::tr("The corrected code"));
    m_correction->hide();
    m_task->addWidget(m_correction);
    m_giveUp = addButton(m_foot, Text::tr("Show me"), Qt::Key_S);
    connect(m_giveUp, &QPushButton::clicked, this, &HuntMode::reveal);
    connect(&view.listing(), &ListingView::linePicked, this, &HuntMode::blame);
    view.listing().setPicking(true);
    setPrompt(Text::tr("This listing has one bug. Step through it, and click the guilty line."));
    setFeedback(
        Text::tr("You may change the operands. By keyboard: Tab to the listing, then Up, Down and Enter."));
}

void HuntMode::blame(int line) {
    if (m_solved)
        return;
    const Verdict verdict = judgeBlame(m_bug, m_view.showing().trace(), line);
    if (!verdict.mistake)
        return settle(line, true);
    m_tally.missed.insert(&m_bug);
    ++m_tally.score.mistakes[*verdict.mistake];
    setFeedback(verdict.reason, true);
}

bool HuntMode::reveal() {
    if (m_solved)
        return false;
    settle(m_view.showing().trace().listing.lineOf(m_bug.guilty.front()), false);
    return true;
}

void HuntMode::settle(int line, bool found) {
    m_solved = true;
    if (m_tally.settled.insert(&m_bug).second) {
        ++m_tally.score.asked;
        m_tally.score.skipped += found ? 0 : 1;
        m_tally.score.earned += found && !m_tally.missed.contains(&m_bug) ? 1 : 0;
    }
    m_view.listing().setPicking(false);
    m_view.listing().setGuilty(line);
    m_view.setFocus();
    m_giveUp->hide();
    m_correction->setText(m_bug.correction);
    m_correction->show();
    setPrompt((found ? Text::tr("Yes, line %1. %2") : Text::tr("It is line %1. %2"))
                  .arg(QString::number(line), Text::of(m_bug.explanation)));
    setFeedback(m_tally.score.summary());
}

} // namespace polystep
