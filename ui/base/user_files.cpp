#include "ui/base/user_files.h"

#include "core/base/files.h"
#include "ui/base/dialogs.h"

#include <QFileDialog>

// The browser edition has its own, in app/browser.
#ifndef Q_OS_WASM

namespace polystep {
namespace {

QFileDialog* makeFileDialog(QWidget* parent, const QString& title, const std::vector<FileKind>& kinds,
                            const QString& start) {
    QStringList filters;
    for (const FileKind& kind : kinds)
        filters += kind.name + (kind.suffixes.isEmpty() ? " (*)" : " (*." + kind.suffixes.join(" *.") + ')');
    auto* dialog = new QFileDialog(parent, title, start);
    dialog->setNameFilters(filters);
    return dialog;
}

} // namespace

void askToOpen(QWidget* parent, const QString& title, const std::vector<FileKind>& kinds,
               const QString& start, HowMany count, const std::function<void(const QStringList&)>& then) {
    QFileDialog* dialog = makeFileDialog(parent, title, kinds, start);
    dialog->setFileMode(count == HowMany::One ? QFileDialog::ExistingFile : QFileDialog::ExistingFiles);
    openDialog(dialog, [=] { showingProblems(parent, [&] { then(dialog->selectedFiles()); }); });
}

void askToSave(QWidget* parent, const QString& title, const std::vector<FileKind>& kinds,
               const QString& start, const std::function<void(const QString&)>& then) {
    QFileDialog* dialog = makeFileDialog(parent, title, kinds, start);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(kinds.front().suffixes.value(0));
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, [=](const QString& filter) {
        if (const qsizetype kind = dialog->nameFilters().indexOf(filter); kind >= 0)
            dialog->setDefaultSuffix(kinds[kind].suffixes.value(0));
    });
    openDialog(dialog, [=] { showingProblems(parent, [&] { then(dialog->selectedFiles().value(0)); }); });
}

void writeUserFile(const QString& path, const QByteArray& bytes) {
    saveFile(path, bytes);
}

} // namespace polystep

#endif
