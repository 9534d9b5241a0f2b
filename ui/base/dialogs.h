#pragma once

#include <QMessageBox>

#include <functional>

namespace polystep {

// No dialog blocks, since a browser allows no inner event loop. What follows an answer is passed along.

/// What happens next, unless the user cancels or something fails.
using Then = std::function<void()>;

/// Shows the dialog over its parent, and deletes it once it is closed.
void openDialog(QDialog* dialog, const Then& accepted = {});
/// A box with plain text, not yet open.
QMessageBox* makeMessageBox(QWidget* parent, QMessageBox::Icon icon, const QString& text,
                            QMessageBox::StandardButtons buttons);

void showProblem(QWidget* parent, const QString& message);
/// Does `work`, and shows any UserError that it throws.
void showingProblems(QWidget* parent, const std::function<void()>& work);

/// Offers to save the changes to `name`. `save` does that, and then calls what it is given.
void askToKeepChanges(QWidget* parent, const QString& name, const std::function<void(const Then&)>& save,
                      const Then& then);

} // namespace polystep
