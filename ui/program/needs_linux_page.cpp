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
          ProgramText::tr("Here, you can be the algorithm yourself in Drive, with nothing to install.")}) {
        QLabel* label = makeLabel(text);
        label->setWordWrap(true);
        label->setAlignment(Qt::AlignCenter);
        label->setStyleSheet("font-size: 17px");
        column->addWidget(label);
    }
    auto* button = new QPushButton(modeTitle(Mode::Drive));
    button->setProperty("tone", "primary");
    QObject::connect(button, &QPushButton::clicked, &store,
                     [&store] { store.send(ChooseMode{Mode::Drive}); });
    column->addWidget(button, 0, Qt::AlignCenter);
    column->addStretch(3);
    return card;
}

} // namespace polystep
