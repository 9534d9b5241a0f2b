#include "ui/chart/chart_file.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "ui/chart/chart_painting.h"

#include <QBuffer>
#include <QFileDialog>
#include <QMessageBox>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace polystep {
namespace {

constexpr int chartDotsPerInch = 96;

void paintChartOn(QPaintDevice& device, const ChartDrawing& drawing) {
    QPainter painter(&device);
    painter.fillRect(drawing.layout.bounds, drawing.theme.card);
    CurveLayer curves;
    paintDrawing(painter, drawing, curves);
}

QString chartSuffix(const QString& path) {
    return QFileInfo(path).suffix().toLower();
}

} // namespace

QImage chartImage(const ChartDrawing& drawing) {
    QImage image(drawing.layout.bounds.size().toSize() * 2, QImage::Format_RGB32);
    image.setDevicePixelRatio(2);
    paintChartOn(image, drawing);
    return image;
}

void checkChartFileName(const QString& path) {
    if (!QStringList{"png", "svg", "pdf"}.contains(chartSuffix(path)))
        throw Refusal(
            Text::tr("The name of a chart must end in .png, .svg or .pdf, and “%1” does not.").arg(path));
}

void saveChart(const QString& path, const ChartDrawing& drawing) {
    checkChartFileName(path);
    const QSize size = drawing.layout.bounds.size().toSize();
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (chartSuffix(path) == "png") {
        if (!chartImage(drawing).save(&buffer, "PNG"))
            throw Failure(Text::tr("There is not enough memory for the picture."));
    } else if (chartSuffix(path) == "svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setResolution(chartDotsPerInch);
        svg.setSize(size);
        svg.setViewBox(QRect({0, 0}, size));
        svg.setTitle(QStringLiteral("PolyStep"));
        svg.setDescription(QString());
        paintChartOn(svg, drawing);
    } else {
        QPdfWriter pdf(&buffer);
        pdf.setCreator(QStringLiteral("PolyStep"));
        pdf.setResolution(chartDotsPerInch);
        pdf.setPageSize(
            QPageSize(QSizeF(size) * 72 / chartDotsPerInch, QPageSize::Point, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        paintChartOn(pdf, drawing);
    }
    saveFile(path, buffer.data());
}

void askToSaveChart(QWidget* parent, const ChartDrawing& drawing) {
    const QStringList suffixes = {"png", "svg", "pdf"};
    const QStringList filters = {Text::tr("PNG image (*.png)"), Text::tr("SVG drawing (*.svg)"),
                                 Text::tr("PDF document (*.pdf)")};
    QFileDialog dialog(parent, Text::tr("Save the Chart"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(suffixes.first());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(suffixes.value(filters.indexOf(filter)));
    });
    if (dialog.exec() != QDialog::Accepted)
        return;
    try {
        saveChart(dialog.selectedFiles().value(0), drawing);
    } catch (const UserError& error) {
        QMessageBox box(QMessageBox::Warning, dialog.windowTitle(), error.message(), QMessageBox::Ok, parent);
        box.setTextFormat(Qt::PlainText);
        box.exec();
    }
}

} // namespace polystep
