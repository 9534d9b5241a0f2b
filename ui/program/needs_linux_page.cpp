#include "ui/program/needs_linux_page.h"

#include "core/base/text.h"
#include "core/program/tool.h"
#include "ui/base/widgets.h"

#include <QBoxLayout>
#include <QPushButton>

namespace polystep {

QWidget* makeNeedsLinuxPage(StateStore& store) {
    QFrame* card = makeCard(nullptr);
    card->setAccessibleName(ProgramText::tr("My code"));
    auto* column = new QVBoxLayout(card);
    column->setSpacing(14);
    column->addStretch(2);
    for (const QString& text :
         {programsNeedLinuxText(),
          ProgramText::tr(
              "Here, you can write the function in Write and watch it run, with nothing to install.")}) {
        QLabel* label = makeLabel(text);
        label->setWordWrap(true);
        label->setAlignment(Qt::AlignCenter);
        label->setStyleSheet("font-size: 17px");
        column->addWidget(label);
    }
    auto* button = new QPushButton(modeTitle(Mode::Write));
    button->setProperty("tone", "primary");
    QObject::connect(button, &QPushButton::clicked, &store,
                     [&store] { store.send(ChooseMode{Mode::Write}); });
    column->addWidget(button, 0, Qt::AlignCenter);
    column->addStretch(3);
    return card;
}

} // namespace polystep
