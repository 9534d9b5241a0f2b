#include "ui/export/gif_writer.h"

#include "core/base/refusal.h"
#include "core/base/text.h"

#include <array>
#include <gif_lib.h>
#include <span>

namespace polystep {
namespace {

constexpr int unchangedIndex = 255;

void requireGif(bool ok) {
    if (!ok)
        throw Failure(ExportText::tr("There is not enough memory for the picture."));
}

/// Every pixel is one of the theme's colours, or lies on the soft edge between two of them.
QList<QRgb> paletteOf(const Theme& theme) {
    QList<QRgb> palette = {theme.card.rgb(), theme.window.rgb(), theme.border.rgb()};
    const auto ramp = [&](const QColor& from, const QColor& to, int shades) {
        for (int i = 1; i <= shades; ++i)
            palette += mixed(from, to, qreal(i) / shades).rgb();
    };
    ramp(theme.card, theme.text, 24);
    ramp(theme.card, theme.muted, 10);
    for (const QColor& colour : {theme.a, theme.b, theme.result, theme.scratch, theme.danger}) {
        ramp(theme.card, theme.tint(colour), 3);
        ramp(theme.tint(colour), colour, 15);
        ramp(theme.tint(colour), theme.text, 7);
        ramp(theme.glow, colour, 5);
    }
    ramp(theme.card, theme.glow, 8);
    ramp(theme.card, theme.highlight, 5);
    ramp(theme.highlight, theme.text, 12);
    ramp(theme.highlight, theme.scratch, 6);
    return palette;
}

QRect changedArea(const QImage& before, const QImage& now) {
    if (before.isNull())
        return now.rect();
    QRect area;
    for (int y = 0; y < now.height(); ++y) {
        const std::span old(reinterpret_cast<const QRgb*>(before.constScanLine(y)), now.width());
        const std::span row(reinterpret_cast<const QRgb*>(now.constScanLine(y)), now.width());
        const auto first = std::mismatch(row.begin(), row.end(), old.begin()).first;
        if (first != row.end())
            area |= QRect(int(first - row.begin()), y,
                          int(std::mismatch(row.rbegin(), row.rend(), old.rbegin()).first.base() - first), 1);
    }
    return area.isNull() ? QRect(0, 0, 1, 1) : area;
}

} // namespace

GifWriter::GifWriter(QSize size, const Theme& theme) : m_palette(paletteOf(theme)) {
    const auto append = [](GifFileType* gif, const GifByteType* bytes, int count) {
        static_cast<QByteArray*>(gif->UserData)->append(reinterpret_cast<const char*>(bytes), count);
        return count;
    };
    m_gif = EGifOpen(&m_bytes, append, nullptr);
    requireGif(m_gif != nullptr);
    std::array<GifColorType, 256> colours = {};
    for (qsizetype i = 0; i < m_palette.size(); ++i)
        colours[i] = {GifByteType(qRed(m_palette[i])), GifByteType(qGreen(m_palette[i])),
                      GifByteType(qBlue(m_palette[i]))};
    const ColorMapObject map = {int(colours.size()), 8, false, colours.data()};
    EGifSetGifVersion(m_gif, true);
    const std::array<GifByteType, 3> loopForEver = {1, 0, 0};
    requireGif(EGifPutScreenDesc(m_gif, size.width(), size.height(), 8, 0, &map) &&
               EGifPutExtensionLeader(m_gif, APPLICATION_EXT_FUNC_CODE) &&
               EGifPutExtensionBlock(m_gif, 11, "NETSCAPE2.0") &&
               EGifPutExtensionBlock(m_gif, 3, loopForEver.data()) && EGifPutExtensionTrailer(m_gif));
}

GifWriter::~GifWriter() {
    if (m_gif)
        EGifCloseFile(m_gif, nullptr);
}

void GifWriter::addFrame(const QImage& frame, int hundredthsOfASecond) {
    const QRect area = changedArea(m_previous, frame);
    QImage indexed = frame.copy(area).convertToFormat(QImage::Format_Indexed8, m_palette);
    const GraphicsControlBlock control = {DISPOSE_DO_NOT, false, hundredthsOfASecond, unchangedIndex};
    std::array<GifByteType, 4> extension = {};
    EGifGCBToExtension(&control, extension.data());
    requireGif(EGifPutExtension(m_gif, GRAPHICS_EXT_FUNC_CODE, 4, extension.data()) &&
               EGifPutImageDesc(m_gif, area.x(), area.y(), area.width(), area.height(), false, nullptr));
    for (int y = 0; y < area.height(); ++y) {
        uchar* row = indexed.scanLine(y);
        if (!m_previous.isNull()) {
            const auto* old =
                reinterpret_cast<const QRgb*>(m_previous.constScanLine(area.y() + y)) + area.x();
            const auto* now = reinterpret_cast<const QRgb*>(frame.constScanLine(area.y() + y)) + area.x();
            for (int x = 0; x < area.width(); ++x)
                row[x] = old[x] == now[x] ? unchangedIndex : row[x];
        }
        requireGif(EGifPutLine(m_gif, row, area.width()) == GIF_OK);
    }
    m_previous = frame;
}

QByteArray GifWriter::finish() {
    requireGif(EGifCloseFile(std::exchange(m_gif, nullptr), nullptr) == GIF_OK);
    return m_bytes;
}

} // namespace polystep
