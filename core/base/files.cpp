#include "core/base/files.h"

#include "core/base/refusal.h"
#include "core/base/text.h"

#include <QFile>
#include <QSaveFile>

namespace polystep {

void saveFile(const QString& path, const QByteArray& bytes) {
    QSaveFile file(path);
    const auto require = [&](bool ok) {
        if (!ok)
            throw Failure(InputText::tr("Could not write %1: %2").arg(path, file.errorString()));
    };
    require(file.open(QIODevice::WriteOnly));
    // A write that a full disk cuts short sets no error. The next one does.
    for (QByteArrayView rest = bytes; !rest.isEmpty();) {
        const qint64 written = file.write(rest.data(), rest.size());
        require(written > 0);
        rest = rest.sliced(written);
    }
    // commit() overlooks an error in its own last flush, and would rename a short file into place.
    require(file.flush() && file.commit());
}

QByteArray embeddedFile(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw std::logic_error("not compiled in: " + path.toStdString());
    return file.readAll();
}

} // namespace polystep
