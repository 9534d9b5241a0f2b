#include "ui/program/program_bar.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "ui/base/widgets.h"

#include <QBoxLayout>
#include <QPushButton>

namespace polystep {

ProgramBar::ProgramBar(StateStore& store)
    : m_summary(makeLabel()), m_back(new QPushButton(ProgramText::tr("Back to my code"))) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(4, 0, 0, 3);
    m_summary->setWordWrap(true);
    row->addWidget(m_summary, 1);
    row->addWidget(m_back);
    connect(m_back, &QPushButton::clicked, this, [&store] { store.send(ChooseTab{Tab::Code}); });
    connect(&store, &StateStore::changed, this, [this, &store] { draw(store.state()); });
    draw(store.state());
}

void ProgramBar::draw(const WindowState& state) {
    if (!state.program)
        return;
    QStringList summary = {ProgramText::tr("Your program: %1.").arg(titleIn(Mode::Watch, state.source()))};
    if (const ProgramRun* run = state.program->run.get())
        summary += programSummary(*run);
    m_summary->setText(paragraphOf(summary));
    // A slide's program need not be the one in the editor.
    m_back->setHidden(state.onSlide);
}

} // namespace polystep
