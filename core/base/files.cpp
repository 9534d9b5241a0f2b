#include "core/base/files.h"

#include "core/base/refusal.h"
#include "core/base/text.h"

#include <QFile>
#include <QSaveFile>

namespace polystep {

void saveFile(const QString& path, const std::function<void(QIODevice&)>& write) {
    QSaveFile file(path);
    const auto require = [&](bool ok) {
        if (!ok)
            throw Failure(Text::tr("Could not write %1: %2").arg(path, file.errorString()));
    };
    require(file.open(QIODevice::WriteOnly));
    write(file);
    // commit() overlooks an error in its own last flush, and would rename a short file into place.
    require(file.error() == QFileDevice::NoError && file.flush());
    require(file.commit());
}

void saveFile(const QString& path, const QByteArray& bytes) {
    saveFile(path, [&](QIODevice& device) { device.write(bytes); });
}

QByteArray embeddedFile(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw std::logic_error("not compiled in: " + path.toStdString());
    return file.readAll();
}

} // namespace polystep
