#include "ui/program/run_settings.h"

#include "core/algebra/printing.h"
#include "core/base/text.h"
#include "core/input/number_writer.h"
#include "core/run/run.h"
#include "core/trace/state.h"
#include "ui/base/dialogs.h"
#include "ui/base/widgets.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

namespace polystep {
namespace {

QComboBox* makeSettingChooser(const char* id, const QString& name) {
    auto* box = makeChooser();
    box->setObjectName(id);
    box->setAccessibleName(name);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(4);
    return box;
}

} // namespace

RunSettings::RunSettings() : m_input(new QPlainTextEdit) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    const auto makeField = [&](const char* id, const QString& name, int row, int column, int span) {
        auto* field = new QLineEdit;
        field->setObjectName(id);
        field->setAccessibleName(name);
        field->setMinimumWidth(50);
        auto* pair = new QHBoxLayout;
        pair->addWidget(makeLabel(name, "muted"));
        pair->addWidget(field, 1);
        grid->addLayout(pair, row, column, 1, span);
        return field;
    };
    m_operands = {makeField("a", "A", 0, 0, 2), makeField("b", "B", 0, 2, 2)};
    for (QLineEdit* field : m_operands)
        connect(field, &QLineEdit::textEdited, this, &RunSettings::readOperands);
    m_expected = makeField("expected", ProgramText::tr("or"), 5, 2, 2);
    m_expected->setAccessibleName(ProgramText::tr("The result to expect"));
    m_expected->setPlaceholderText(ProgramText::tr("type the result"));
    m_template = makeField("template", ProgramText::tr("Input for Check"), 6, 0, 4);
    m_template->setPlaceholderText("{A}\\n{B}");
    m_template->setToolTip(
        ProgramText::tr("What Check types into your program. {A} and {B} stand for the operands, and \\n for "
                        "a new line. Add the choices of a menu around them."));
    m_input->setObjectName("input");
    m_input->setAccessibleName(ProgramText::tr("Standard input"));
    m_input->setTabChangesFocus(true);
    m_input->setMinimumHeight(56);
    grid->addWidget(makeLabel(ProgramText::tr("Standard input"), "muted"), 1, 0, 1, 4);
    grid->addWidget(m_input, 2, 0, 1, 4);

    m_format = makeSettingChooser("format", ProgramText::tr("Format of the input"));
    for (int format = int(Format::CoefExp); format <= int(Format::DenseDesc); ++format)
        m_format->addItem(formatTitle(Format(format)), format);
    m_format->setCurrentIndex(m_format->findData(int(Format::CountCoefExp)));
    m_order = makeSettingChooser("order", ProgramText::tr("Order of the terms"));
    m_order->addItems({ProgramText::tr("highest exponent first"), ProgramText::tr("lowest exponent first")});
    auto* fill = new QPushButton(ProgramText::tr("Fill from A and B"));
    fill->setObjectName("fill");
    connect(fill, &QPushButton::clicked, this, &RunSettings::fillInput);
    grid->addWidget(m_format, 3, 0, 1, 4);
    grid->addWidget(m_order, 4, 0, 1, 2);
    grid->addWidget(fill, 4, 2, 1, 2);

    m_expect = makeSettingChooser("expect", ProgramText::tr("The result to expect"));
    m_expect->addItem(ProgramText::tr("Do not check the result"));
    for (const Method& method : methods())
        if (const QString text = ProgramText::tr("Expect %1").arg(MethodText::of(method.answer));
            *method.answer && method.second <= SecondOperand::Polynomial && m_expect->findText(text) < 0)
            m_expect->addItem(text, QString(method.id));
    grid->addWidget(m_expect, 5, 0, 1, 2);

    const QStringList names = {ProgramText::tr("Node type"), ProgramText::tr("Coefficient"),
                               ProgramText::tr("Exponent"), ProgramText::tr("Link")};
    for (int i = 0; i < 4; ++i) {
        QComboBox* box = (i == 0 ? m_type : m_fields[i - 1]) =
            makeSettingChooser(std::array{"type", "coef", "exp", "link"}[i], names[i]);
        box->setPlaceholderText(ProgramText::tr("guess"));
        box->setToolTip(
            ProgramText::tr("A run guesses this. If the guess is wrong, correct it and run again."));
        connect(box, &QComboBox::activated, this, [this] { m_corrected = true; });
        grid->addWidget(makeLabel(names[i], "muted"), 7, i);
        grid->addWidget(box, 8, i);
        grid->setColumnStretch(i, 1);
    }
    connect(m_type, &QComboBox::activated, this, &RunSettings::showFields);
    showNodeTypes({}, -1);
}

void RunSettings::takeOver(const RunSettings& other) {
    setOperands(other.m_a, other.m_b);
    for (QLineEdit* field : findChildren<QLineEdit*>())
        field->setText(other.findChild<QLineEdit*>(field->objectName())->text());
    m_typed = other.m_typed;
    m_unreadable = other.m_unreadable;
    m_filled = other.m_filled;
    m_input->setPlainText(other.m_input->toPlainText());
    showNodeTypes(other.m_types, other.m_type->currentIndex());
    m_corrected = other.m_corrected;
    for (QComboBox* box : findChildren<QComboBox*>())
        box->setCurrentIndex(other.findChild<QComboBox*>(box->objectName())->currentIndex());
}

void RunSettings::setOperands(Polynomial a, Polynomial b) {
    if (m_typed)
        return;
    m_a = normalized(std::move(a));
    m_b = normalized(std::move(b));
    for (const int i : {0, 1}) {
        const Polynomial& terms = i == 0 ? m_a : m_b;
        m_operands[i]->setText(terms.size() <= 100 ? toText(terms) : QString());
        m_operands[i]->setCursorPosition(0);
    }
}

void RunSettings::readOperands() {
    m_typed = true;
    m_unreadable.clear();
    for (const int i : {0, 1}) {
        QString problem;
        try {
            (i == 0 ? m_a : m_b) = readPolynomial(m_operands[i]->text()).terms;
        } catch (const Refusal& refusal) {
            m_unreadable = problem = m_operands[i]->accessibleName() + ": " + refusal.message();
        }
        setTone(m_operands[i], problem.isEmpty() ? nullptr : "danger");
        m_operands[i]->setToolTip(problem.isEmpty() ? QString() : plainToolTip(problem));
    }
    if (m_unreadable.isEmpty())
        suggestInput();
}

ProgramCheck RunSettings::check() const {
    const QString method = m_expect->currentData().toString();
    ProgramCheck check = {method.isEmpty() ? Operation::Add : methodById(method).operation,
                          Format(m_format->currentData().toInt()),
                          m_order->currentIndex() == 0 ? Order::Descending : Order::Ascending};
    if (!m_template->text().isEmpty())
        check.inputTemplate = m_template->text().replace("\\n", "\n") + '\n';
    return check;
}

void RunSettings::suggestInput() {
    const bool fits =
        m_format->currentData().toInt() < int(Format::DenseAsc) && m_a.size() + m_b.size() <= 100;
    if (fits && m_input->toPlainText() == m_filled)
        fillInput();
}

void RunSettings::fillInput() {
    const Order order = m_order->currentIndex() == 0 ? Order::Descending : Order::Ascending;
    const auto format = Format(m_format->currentData().toInt());
    try {
        m_filled = m_template->text().isEmpty()
                       ? toNumberList(normalized(m_a, order), format) + '\n' +
                             toNumberList(normalized(m_b, order), format)
                       : QString::fromUtf8(inputFor(check(), normalized(m_a, order), normalized(m_b, order)));
        m_input->selectAll();
        m_input->insertPlainText(m_filled);
    } catch (const Refusal& refusal) {
        showProblem(this, refusal.message());
    }
}

void RunSettings::showNodeTypes(const std::vector<NodeType>& types, int chosen) {
    m_types = types;
    m_corrected &= chosen >= 0;
    m_type->clear();
    for (const NodeType& type : types)
        m_type->addItem(type.name);
    m_type->setCurrentIndex(chosen);
    m_type->setEnabled(chosen >= 0);
    showFields();
}

void RunSettings::showFields() {
    const NodeType type = m_type->currentIndex() < 0 ? NodeType() : m_types[m_type->currentIndex()];
    for (int i = 0; i < 3; ++i) {
        m_fields[i]->clear();
        m_fields[i]->addItems(i == 2 ? type.links : type.numbers);
        m_fields[i]->setCurrentText(type.fields.value(i));
        m_fields[i]->setEnabled(m_fields[i]->count() > 0);
    }
}

std::function<void(ProgramJob&, Progress&)> RunSettings::snapshot() const {
    QStringList fields;
    for (const QComboBox* box : m_fields)
        fields += box->currentText();
    return [a = m_a, b = m_b, input = m_input->toPlainText(), method = m_expect->currentData().toString(),
            type = m_corrected ? m_type->currentText() : QString(), fields,
            expected = m_expected->text().trimmed(),
            unreadable = m_unreadable](ProgramJob& job, Progress& progress) {
        if (!unreadable.isEmpty())
            throw Refusal(unreadable);
        job.input = (input.isEmpty() || input.endsWith('\n') ? input : input + '\n').toUtf8();
        job.nodeType = type;
        job.fields = type.isEmpty() ? QStringList() : fields;
        if (!expected.isEmpty())
            job.expected = readPolynomial(expected).terms;
        else if (!method.isEmpty())
            job.expected = finalResult(recordTrace({&methodById(method), {a, a, {}}, {b, b, {}}}, &progress));
    };
}

} // namespace polystep
