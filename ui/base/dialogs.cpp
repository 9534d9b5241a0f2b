#include "ui/base/dialogs.h"

#include "core/base/refusal.h"
#include "core/base/text.h"

namespace polystep {

void openDialog(QDialog* dialog, const Then& accepted) {
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    if (accepted)
        QObject::connect(dialog, &QDialog::accepted, dialog, accepted);
    dialog->open();
}

QMessageBox* makeMessageBox(QWidget* parent, QMessageBox::Icon icon, const QString& text,
                            QMessageBox::StandardButtons buttons) {
    auto* box = new QMessageBox(icon, "PolyStep", {}, buttons, parent);
    box->setTextFormat(Qt::PlainText);
    box->setText(text);
    return box;
}

void showProblem(QWidget* parent, const QString& message) {
    openDialog(makeMessageBox(parent, QMessageBox::Warning, message, QMessageBox::Ok));
}

void showingProblems(QWidget* parent, const std::function<void()>& work) {
    try {
        work();
    } catch (const UserError& error) {
        showProblem(parent, error.message());
    }
}

void askToKeepChanges(QWidget* parent, const QString& name, const std::function<void(const Then&)>& save,
                      const Then& then) {
    QMessageBox* box =
        makeMessageBox(parent, QMessageBox::Question, WindowText::tr("Save the changes to %1?").arg(name),
                       QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    QObject::connect(box, &QDialog::finished, box, [parent, save, then](int answer) {
        showingProblems(parent, [&] {
            if (answer == QMessageBox::Save)
                save(then);
            else if (answer == QMessageBox::Discard)
                then();
        });
    });
    openDialog(box);
}

} // namespace polystep
