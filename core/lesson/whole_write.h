#pragma once

#include "core/base/files.h"

#include <QIODevice>

namespace polystep {

/// As saveFile. Qt reports a write that a full disk cuts short only by its count, so this writes on until
/// all is written or the error shows.
inline void saveWhole(const QString& path, QByteArrayView bytes) {
    saveFile(path, [&](QIODevice& device) {
        for (qint64 written = 0;
             !bytes.isEmpty() && (written = device.write(bytes.data(), bytes.size())) > 0;)
            bytes = bytes.sliced(written);
    });
}

} // namespace polystep
