#include "ui/operands/operand_bar.h"

#include "core/base/text.h"
#include "core/run/run.h"
#include "ui/base/widgets.h"
#include "ui/operands/operand_field.h"

#include <QAbstractItemView>

#include <QComboBox>
#include <QGridLayout>
#include <QStandardItemModel>
#include <QToolButton>

namespace polystep {

OperandBar::OperandBar()
    : m_method(&methods().front()), m_a(new OperandField), m_b(new OperandField), m_methods(new QComboBox),
      m_orderButton(new QToolButton), m_cost(new ElidedLabel("muted")) {
    m_methods->setAccessibleName(Text::tr("Method"));
    m_methods->setFocusPolicy(Qt::TabFocus);
    m_methods->setMaxVisibleItems(26);
    m_methods->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_methods->setMinimumContentsLength(23);
    m_methods->setMinimumWidth(130);
    m_orderButton->setObjectName("link");
    m_orderButton->setFocusPolicy(Qt::TabFocus);
    m_orderButton->setToolTip(
        Text::tr("Which end of a list holds the highest exponent. Click to turn the lists round."));

    QFrame* segments = makeCard(nullptr);
    auto* segmentRow = new QHBoxLayout(segments);
    segmentRow->setContentsMargins(2, 1, 2, 1);
    segmentRow->setSpacing(0);
    for (const Mode mode : {Mode::Watch, Mode::Predict, Mode::Drive, Mode::FindBug}) {
        auto* button = new QToolButton;
        button->setObjectName("segment");
        button->setText(modeTitle(mode));
        button->setCheckable(true);
        button->setFocusPolicy(Qt::TabFocus);
        m_modes += button;
        connect(button, &QToolButton::clicked, this, [this, mode] { chooseMode(mode); });
        segmentRow->addWidget(button);
    }

    auto* under = new QHBoxLayout;
    under->addWidget(m_cost, 1);
    under->addWidget(m_orderButton);
    auto* choices = new QGridLayout;
    choices->setVerticalSpacing(2);
    choices->addWidget(m_methods, 0, 0);
    choices->addWidget(segments, 0, 1);
    choices->addLayout(under, 1, 0, 1, 2);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(2, 0, 0, 0);
    row->setSpacing(12);
    row->addWidget(m_a, 1);
    row->addWidget(m_b, 1);
    row->addLayout(choices);

    for (OperandField* field : {m_a, m_b}) {
        connect(field, &OperandField::edited, this, &OperandBar::changed);
        connect(field, &OperandField::done, this, &OperandBar::done);
    }
    connect(m_methods, &QComboBox::activated, this,
            [this] { chooseMethod(methodById(m_methods->currentData().toString())); });

    connect(m_orderButton, &QToolButton::clicked, this,
            [this] { chooseOrder(m_order == Order::Descending ? Order::Ascending : Order::Descending); });
}

void OperandBar::setTheme(const Theme& theme) {
    m_theme = theme;
    m_a->setTheme(theme);
    m_b->setTheme(theme);
    m_orderButton->setFixedHeight(qRound(19 * theme.textScale));
    showChoices();
}

void OperandBar::setSlide(const Slide& slide) {
    const Method& method = methodById(slide.method);
    m_mode = modeFromId(slide.mode);
    m_order = slide.order;
    m_format = slide.format;
    take(nearestMethod(m_mode, method));
    m_a->setText(slide.a);
    m_b->setText(slide.b);
}

Slide OperandBar::slide() const {
    Slide slide;
    slide.method = m_method->id;
    slide.a = m_a->text();
    slide.b = m_method->second == Second::None ? QString() : m_b->text();
    slide.order = m_order;
    slide.mode = modeId(m_mode);
    slide.format = m_format;
    return slide;
}

void OperandBar::take(const Method& method) {
    if (method.second != m_method->second) {
        m_seconds[m_method->second] = m_b->text();
        m_b->setText(m_seconds.try_emplace(method.second, method.examples.front().b).first->second);
    }
    m_method = &method;
    showChoices();
}

void OperandBar::chooseMethod(const Method& method) {
    // Operands that are still some method's example give way to ones that suit this method.
    const bool onExample = std::ranges::any_of(m_method->examples, [this](const Example& example) {
        return m_a->text() == QLatin1String(example.a) && slide().b == QLatin1String(example.b);
    });
    const bool needsOwn =
        bugOf(method) || bugOf(*m_method) || qstrcmp(method.operation, m_method->operation) != 0;
    const bool changes = &method != m_method;
    take(method);
    if (onExample && needsOwn && changes && m_mode != Mode::Compare) {
        m_a->setText(method.examples.front().a);
        m_b->setText(method.examples.front().b);
    }
    emit changed();
}

void OperandBar::chooseMode(Mode mode) {
    // Leaving a hunt must not name its bug, nor leave faulty code running unasked.
    const Method& wanted = m_mode == Mode::FindBug && mode != m_mode ? *bugOf(*m_method)->correct : *m_method;
    const Method& offered = nearestMethod(mode, wanted);
    m_mode = mode;
    chooseMethod(offered);
    if (mode == Mode::Drive && &offered != &wanted)
        emit methodReplaced(wanted);
}

void OperandBar::chooseOrder(Order order) {
    m_order = order;
    showChoices();
    emit changed();
}

void OperandBar::chooseFormat(Format format) {
    m_format = format;
    emit changed();
}

void OperandBar::showChoices() {
    auto* model = qobject_cast<QStandardItemModel*>(m_methods->model());
    m_methods->clear();
    QString group;
    for (const Method* method : methodsFor(m_mode)) {
        const QString heading = bugOf(*method)                         ? Text::tr("Planted bugs")
                                : method->second == Second::Polynomial ? Text::of(method->operation)
                                                                       : Text::tr("One list");
        if (std::exchange(group, heading) != heading) {
            auto* item = new QStandardItem(heading);
            item->setFlags(Qt::NoItemFlags);
            item->setFont(textFont(11 * m_theme.textScale, QFont::Bold));
            item->setForeground(m_theme.muted);
            model->appendRow(item);
        }
        m_methods->addItem(titleIn(m_mode, *method), QString(method->id));
    }
    m_methods->view()->setMinimumWidth(qRound(310 * m_theme.textScale));
    m_methods->setCurrentIndex(m_methods->findData(QString(m_method->id)));
    for (int mode = 0; mode < m_modes.size(); ++mode)
        m_modes[mode]->setChecked(mode == int(m_mode));
    m_cost->setLine(Text::of(m_method->cost));
    m_orderButton->setText(m_order == Order::Descending ? Text::tr("highest first ⇄")
                                                        : Text::tr("lowest first ⇄"));
    m_a->setName("A", m_theme.a);
    m_b->setName(secondName(m_method->second), m_theme.b);
    m_b->setVisible(m_method->second != Second::None);
}

} // namespace polystep
