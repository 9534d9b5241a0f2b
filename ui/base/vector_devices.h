#pragma once

#include <QIODevice>
#include <QPdfWriter>

#include <memory>

namespace polystep {

#ifdef QT_SVG_LIB
constexpr bool writesSvg = true;
#else
constexpr bool writesSvg = false;
#endif

// Devices whose pages are `size` pixels large, at 96 to the inch.

std::unique_ptr<QPdfWriter> makePdfDevice(QIODevice& output, QSize size);
/// Throws Refusal in an edition without SVG.
std::unique_ptr<QPaintDevice> makeSvgDevice(QIODevice& output, QSize size);

/// What an SVG device has written, with a space for each character that XML does not allow.
QByteArray validXml(QByteArray svg);

} // namespace polystep
