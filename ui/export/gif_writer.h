#pragma once

#include "ui/theme/theme.h"

#include <QImage>

struct GifFileType;

namespace polystep {

/// Encodes a looping GIF with giflib, in a palette made from the theme. Throws Failure.
class GifWriter {
public:
    GifWriter(QSize size, const Theme& theme);
    ~GifWriter();
    Q_DISABLE_COPY_MOVE(GifWriter)

    /// Stores only the pixels that differ from the frame before. They must all lie `within`.
    void addFrame(const QImage& frame, QRect within, int hundredthsOfASecond);
    QByteArray finish();

private:
    uchar indexOf(QRgb colour);

    QList<QRgb> m_palette;
    std::vector<std::pair<QRgb, uchar>> m_nearest; ///< A cache of colours that have been looked up.
    QByteArray m_bytes;
    QImage m_previous;
    GifFileType* m_gif = nullptr;
};

} // namespace polystep
