#pragma once

#include <QImage>

class QWidget;

namespace polystep {

struct ChartDrawing;

/// The drawing with two pixels for each of its own.
QImage chartImage(const ChartDrawing& drawing);

/// Throws Refusal unless the name ends in .png, .svg or .pdf.
void checkChartFileName(const QString& path);

/// PNG, SVG or PDF, as the name says. Throws Refusal or Failure.
QByteArray chartFileBytes(const QString& path, const ChartDrawing& drawing);

/// Asks for a file, saves the drawing there, and shows any error.
void askToSaveChart(QWidget* parent, const ChartDrawing& drawing);

} // namespace polystep
