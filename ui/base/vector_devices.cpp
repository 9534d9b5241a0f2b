#include "ui/base/vector_devices.h"

#include "core/base/refusal.h"
#include "core/base/text.h"

#ifdef QT_SVG_LIB
#include <QSvgGenerator>
#endif

namespace polystep {
namespace {

constexpr int dotsPerInch = 96;

} // namespace

std::unique_ptr<QPdfWriter> makePdfDevice(QIODevice& output, QSize size) {
    auto pdf = std::make_unique<QPdfWriter>(&output);
    pdf->setCreator("PolyStep");
    pdf->setResolution(dotsPerInch);
    pdf->setPageSize(QPageSize(QSizeF(size) * 72 / dotsPerInch, QPageSize::Point, {}, QPageSize::ExactMatch));
    pdf->setPageMargins({});
    return pdf;
}

std::unique_ptr<QPaintDevice> makeSvgDevice([[maybe_unused]] QIODevice& output, [[maybe_unused]] QSize size) {
#ifdef QT_SVG_LIB
    auto svg = std::make_unique<QSvgGenerator>();
    svg->setOutputDevice(&output);
    svg->setResolution(dotsPerInch);
    svg->setSize(size);
    svg->setViewBox(QRect({0, 0}, size));
    svg->setTitle("PolyStep"); // Never the user's title: some versions of Qt write it unescaped.
    svg->setDescription({});
    return svg;
#else
    throw Refusal(ExportText::tr("This edition does not write SVG. A .pdf stays sharp at any size too."));
#endif
}

QByteArray validXml(QByteArray svg) {
    std::ranges::replace_if(
        svg, [](uchar byte) { return byte < ' ' && byte != '\t' && byte != '\n' && byte != '\r'; }, ' ');
    return svg.replace("\xEF\xBF\xBE", " ").replace("\xEF\xBF\xBF", " ");
}

} // namespace polystep
