#pragma once

#include <QJsonDocument>
#include <QStringList>

namespace polystep {

/// The reader of standard output has gone, as with `| head`. The program then ends quietly.
class OutputClosed : public std::exception {};

/// The arguments after the program's name. On Windows they are read as Unicode, whatever the code page.
QStringList commandLineWords(int argc, char** argv);

/// These write UTF-8 to standard output, and as Unicode to a Windows console. They throw OutputClosed, or
/// Failure for any other failed write.
void printBytes(const QByteArray& bytes);
void printLine(const QString& line);
void printJson(const QJsonDocument& document);
void flushOutput();

/// One line on standard error, after the program's name.
void printNotice(const QString& message);

/// A count that rewrites itself on standard error, if that is a terminal.
void showProgress(int done, int total);

} // namespace polystep
