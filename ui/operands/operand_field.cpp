#include "ui/operands/operand_field.h"

#include "core/algebra/printing.h"
#include "core/base/text.h"
#include "core/input/text_file.h"
#include "ui/base/dialogs.h"
#include "ui/base/user_files.h"
#include "ui/base/widgets.h"
#include "ui/operands/marked_edit.h"

#include <QApplication>
#include <QClipboard>
#include <QFileInfo>
#include <QGridLayout>
#include <QInputDialog>
#include <QKeyEvent>
#include <QMenu>
#include <QMimeData>
#include <QToolButton>

namespace polystep {
namespace {

constexpr int longestInField = 4000;
constexpr int longestInEditor = 200'000;

bool fitsInField(const QString& text) {
    return text.size() <= longestInField && !text.contains('\n') && !text.contains('\r');
}

/// A lesson is for the window to open, wherever it is dropped.
QString droppedOperandFile(const QMimeData& data) {
    const QString path = data.urls().value(0).toLocalFile();
    return path.endsWith(".polystep", Qt::CaseInsensitive) ? QString() : path;
}

} // namespace

OperandField::OperandField()
    : m_name(makeLabel()), m_edit(new MarkedEdit), m_message(new ElidedLabel("muted")),
      m_choose(new QToolButton), m_editHeld(new QToolButton), m_readings(new QMenu(m_choose)) {
    m_editHeld->setText(InputText::tr("Edit…"));
    m_editHeld->setObjectName("small");
    m_editHeld->hide();
    connect(m_editHeld, &QToolButton::clicked, this, &OperandField::editInLines);
    m_edit->setMaxLength(std::numeric_limits<int>::max());
    m_edit->setMinimumWidth(56);
    m_edit->installEventFilter(this);
    m_edit->setContextMenuPolicy(Qt::CustomContextMenu);
    m_choose->setText(InputText::tr("Choose a reading…"));
    m_choose->setObjectName("small");
    attachMenu(m_choose, m_readings);
    m_choose->hide();
    setFocusProxy(m_edit);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(7);
    grid->setVerticalSpacing(2);
    grid->addWidget(m_name, 0, 0);
    grid->addWidget(m_edit, 0, 1, 1, 3);
    grid->addWidget(m_editHeld, 1, 3);
    grid->addWidget(m_message, 1, 1);
    grid->addWidget(m_choose, 1, 2);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(2, 1);

    connect(m_edit, &QLineEdit::textEdited, this, [this] {
        const QString displaced = m_held.isEmpty() ? m_displaced : m_held;
        hold({}, {});
        m_displaced = displaced;
        if (!fitsInField(m_edit->text()))
            setText(m_edit->text());
        emit edited();
    });
    connect(m_edit, &QWidget::customContextMenuRequested, this, &OperandField::showMenu);
}

void OperandField::setName(const QString& name, const QColor& colour) {
    m_name->setText(name);
    if (const QString sheet = "font-weight: bold; color: " + colour.name(); sheet != m_name->styleSheet())
        m_name->setStyleSheet(sheet);
    m_edit->setAccessibleName(name);
}

void OperandField::setTheme(const Theme& theme) {
    m_name->setFont(textFont(16 * theme.textScale));
    setCodeFont(m_edit, 14 * theme.textScale);
    m_edit->setMarkColour(theme.danger);
    m_message->setFixedHeight(qRound(19 * theme.textScale));
    m_choose->setFixedHeight(qRound(19 * theme.textScale));
    m_editHeld->setFixedHeight(qRound(19 * theme.textScale));
}

QString OperandField::text() const {
    return m_held.isEmpty() ? m_edit->text() : m_held;
}

QString OperandField::message() const {
    return m_message->text();
}

bool OperandField::showsWholeMessage() const {
    int room = m_edit->width();
    for (const QToolButton* button : {m_choose, m_editHeld})
        room -= button->isHidden() ? 0 : button->sizeHint().width() + 7;
    return m_message->fontMetrics().horizontalAdvance(message()) <= room;
}

void OperandField::setText(const QString& text) {
    if (text == this->text() && fitsInField(m_edit->text()))
        return;
    hold(fitsInField(text) ? QString() : text, {});
    m_edit->setText(fitsInField(text) ? text : QString());
    m_edit->setCursorPosition(0);
}

void OperandField::hold(const QString& text, const QString& source) {
    m_held = text;
    m_displaced.clear();
    m_editHeld->setVisible(!text.isEmpty() && text.size() <= longestInEditor);
    const QString start = text.left(200).simplified().left(40) + u'…';
    m_edit->setPlaceholderText(text.isEmpty() ? QString() : '[' + (source.isEmpty() ? start : source) + ']');
    m_edit->setToolTip(text.isEmpty() ? QString()
                                      : InputText::tr("The whole text is kept. Type to replace it."));
}

void OperandField::replaceText(const QString& text, const QString& source) {
    const QSignalBlocker blocker(m_edit);
    // Through the selection, so that Ctrl+Z brings the old text back.
    m_edit->selectAll();
    m_edit->insert(fitsInField(text) ? text : QString());
    hold(fitsInField(text) ? QString() : text, source);
    emit edited();
}

void OperandField::showReading(const QString& reading, const QString& warning) {
    m_message->setLine(warning.isEmpty() ? reading : reading + " ⚠ " + warning);
    m_edit->setAccessibleDescription(message());
    m_edit->setMark(-1, 0);
    setTone(m_message, warning.isEmpty() ? "muted" : "danger");
    setTone(m_edit, nullptr);
    m_choose->hide();
}

void OperandField::showError(const InputError& error) {
    QString message = error.message();
    if (!m_held.isEmpty() && error.position >= 0)
        message =
            InputText::tr("Line %1: %2")
                .arg(QString::number(QStringView(m_held).left(error.position).count('\n') + 1), message);
    m_message->setLine(message);
    m_edit->setAccessibleDescription(message);
    m_edit->setMark(m_held.isEmpty() ? error.position : -1, error.length);
    setTone(m_message, "danger");
    setTone(m_edit, "danger");

    m_readings->clear();
    for (const Alternative& alternative : error.alternatives)
        m_readings->addAction(
            QString(toText(alternative.terms, labelStyle("x", 6)) + '\t' + alternative.title)
                .replace('&', "&&"),
            this, [this, terms = alternative.terms] {
                QMetaObject::invokeMethod(
                    this, [this, terms] { replaceText(toText(terms)); }, Qt::QueuedConnection);
            });
    m_choose->setVisible(!error.alternatives.empty());
}

void OperandField::chooseFile() {
    askToOpen(this, InputText::tr("Read a polynomial from a file"),
              {{InputText::tr("Text and tables"), {"txt", "csv", "tsv"}}, {InputText::tr("All files"), {}}},
              {}, HowMany::One, [this](const QStringList& paths) { loadFile(paths.value(0)); });
}

void OperandField::loadFile(const QString& path) {
    try {
        // Opening a pipe could wait for ever, with the window frozen.
        if (const QFileInfo file(path); file.exists() && !file.isFile())
            throw Refusal(InputText::tr("%1 is not an ordinary file.").arg(path));
        replaceText(readTextFile(path).trimmed(), QFileInfo(path).fileName());
        emit done();
    } catch (const UserError& error) {
        showProblem(this, error.message());
    }
}

bool OperandField::pasteWhole() {
    const QString text = QApplication::clipboard()->text();
    if (fitsInField(text))
        return false;
    if (fitsInField(text.trimmed()))
        m_edit->insert(text.trimmed());
    else
        replaceText(text);
    return true;
}

void OperandField::editInLines() {
    auto* dialog = new QInputDialog(this);
    dialog->setOption(QInputDialog::UsePlainTextEditForTextInput);
    dialog->setWindowTitle(m_name->text());
    dialog->setLabelText(InputText::tr("An expression, numbers or a table:"));
    dialog->setTextValue(text());
    openDialog(dialog, [this, dialog] { replaceText(dialog->textValue()); });
}

void OperandField::showMenu(const QPoint& at) {
    QMenu* menu = m_edit->createStandardContextMenu();
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (auto* paste = menu->findChild<QAction*>("edit-paste")) {
        paste->disconnect(m_edit);
        connect(paste, &QAction::triggered, this, [this] {
            if (!pasteWhole())
                m_edit->paste();
        });
    }
    menu->addSeparator();
    menu->addAction(InputText::tr("Read from a file…"), this, &OperandField::chooseFile);
    menu->addAction(InputText::tr("Edit in several lines…"), this, &OperandField::editInLines)
        ->setEnabled(text().size() <= longestInEditor);
    menu->popup(m_edit->mapToGlobal(at));
}

bool OperandField::eventFilter(QObject*, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::KeyPress) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->key() == Qt::Key_Return || key->key() == Qt::Key_Enter || key->key() == Qt::Key_Escape) {
            emit done();
            return true;
        }
        if (key->matches(QKeySequence::Undo) && !m_displaced.isEmpty()) {
            replaceText(QString(m_displaced));
            return true;
        }
        if (key->key() == Qt::Key_Down && m_choose->isVisible())
            m_choose->click();
        return key->matches(QKeySequence::Paste) && pasteWhole();
    }
    if (type != QEvent::DragEnter && type != QEvent::DragMove && type != QEvent::Drop)
        return false;
    auto* drop = static_cast<QDropEvent*>(event);
    if (!drop->mimeData()->hasUrls())
        return false;
    const QString path = droppedOperandFile(*drop->mimeData());
    if (path.isEmpty()) {
        drop->ignore();
        return true;
    }
    drop->acceptProposedAction();
    if (type == QEvent::Drop)
        loadFile(path);
    return true;
}

} // namespace polystep
