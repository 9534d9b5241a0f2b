// Takes the place of qwasmbackingstore.cpp when toolchain.sh builds Qt for the browser.
//
// Qt's own paints in the canvas's pixel format, for which it has no fast routines, and hands the whole window
// to the canvas in each frame. This one paints in Qt's fastest format, and hands over what was painted.

#include "qwasmbackingstore.h"
#include "qwasmcompositor.h"
#include "qwasmintegration.h"
#include "qwasmwindow.h"

#include <QtGui/qbackingstore.h>
#include <QtGui/qpainter.h>
#include <vector>
#include <wasm_simd128.h>

QT_BEGIN_NAMESPACE

namespace {

using emscripten::val;

void attach(QWindow* window, QWasmBackingStore* store) {
    if (QPlatformWindow* handle = window->handle())
        static_cast<QWasmWindow*>(handle)->setBackingStore(store);
}

/// A canvas that is wiped, as by any change of geometry, also forgets its settings. So one is set as a mark.
bool wasWiped(val context) {
    const bool marked = context["lineWidth"].as<int>() == 2;
    context.set("lineWidth", 2);
    return !marked;
}

void copyAsRgba(const QRgb* from, int count, QRgb* to) {
    const auto swapped = [](v128_t four) {
        const v128_t opaque = wasm_v128_or(four, wasm_u32x4_const_splat(0xff000000));
        return wasm_i8x16_shuffle(opaque, opaque, 2, 1, 0, 3, 6, 5, 4, 7, 10, 9, 8, 11, 14, 13, 12, 15);
    };
    int done = 0;
    for (; done + 4 <= count; done += 4)
        wasm_v128_store(to + done, swapped(wasm_v128_load(from + done)));
    for (; done < count; ++done)
        wasm_v128_store32_lane(to + done, swapped(wasm_v128_load32_zero(from + done)), 0);
}

void put(const QImage& image, const QRect& part, const val& context) {
    // Each band is converted while it is in the processor's cache.
    const int width = part.width(), rows = std::max(1, 65536 / width);
    static std::vector<QRgb> band;
    band.resize(std::size_t(width) * rows);
    for (int top = part.top(); top <= part.bottom(); top += rows) {
        const int height = std::min(rows, part.bottom() + 1 - top);
        for (int y = 0; y < height; ++y) {
            const QRgb* from = reinterpret_cast<const QRgb*>(image.constScanLine(top + y)) + part.left();
            QRgb* to = band.data() + y * width;
            if (image.hasAlphaChannel())
                std::copy_n(from, width, to);
            else
                copyAsRgba(from, width, to);
        }
        const val bytes = val::global("Uint8ClampedArray")
                              .new_(val(emscripten::typed_memory_view(1, band.data()))["buffer"],
                                    double(quintptr(band.data())), 4 * width * height);
        context.call<void>("putImageData", val::global("ImageData").new_(bytes, width), part.left(), top);
    }
}

} // namespace

QWasmBackingStore::QWasmBackingStore(QWasmCompositor* compositor, QWindow* window)
    : QPlatformBackingStore(window), m_compositor(compositor) {
    attach(window, this);
}

QWasmBackingStore::~QWasmBackingStore() {
    QWasmIntegration::get()->removeBackingStore(window());
    attach(window(), nullptr);
}

QPaintDevice* QWasmBackingStore::paintDevice() {
    return &m_image;
}

QImage QWasmBackingStore::toImage() const {
    return m_image;
}

void QWasmBackingStore::resize(const QSize& size, const QRegion&) {
    const qreal density = window()->handle()->devicePixelRatio();
    m_image = QImage(size * density,
                     window()->requestedFormat().hasAlpha() ? QImage::Format_RGBA8888 : QImage::Format_RGB32);
    m_image.setDevicePixelRatio(density);
    m_dirty = QRect({}, size);
}

void QWasmBackingStore::beginPaint(const QRegion& region) {
    if (window()->handle()->devicePixelRatio() != m_image.devicePixelRatio())
        resize(backingStore()->size(), {});
    m_dirty += region;
    if (!m_image.hasAlphaChannel())
        return;
    QPainter eraser(&m_image);
    eraser.setClipRegion(region);
    eraser.setCompositionMode(QPainter::CompositionMode_Clear);
    eraser.fillRect(region.boundingRect(), Qt::black);
}

// The region says nothing: each flush is followed by one of the whole window.
void QWasmBackingStore::flush(QWindow* window, const QRegion&, const QPoint&) {
    m_compositor->handleBackingStoreFlush(window);
}

// Draws on the canvas itself, and so leaves its caller no image to draw.
emscripten::val QWasmBackingStore::getUpdatedWebImage(QWasmWindow* window) {
    if (m_image.isNull())
        return val::undefined();
    const val context = window->context2d();
    const qreal density = m_image.devicePixelRatio();
    QRegion parts = wasWiped(context) ? m_image.rect() : QRect();
    for (const QRect& rect : std::exchange(m_dirty, {}))
        parts += QRectF(rect.topLeft().toPointF() * density, rect.size().toSizeF() * density).toAlignedRect();
    for (const QRect& part : parts& m_image.rect())
        put(m_image, part, context);
    return val::undefined();
}

QT_END_NAMESPACE
