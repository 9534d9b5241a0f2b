#include "core/algebra/printing.h"
#include "core/base/limits.h"
#include "core/input/number_writer.h"
#include "core/input/text_file.h"

using namespace polystep;

namespace {

/// A refusal is not caught here, so it ends the run too.
void checkReadsBack(const QString& printed, Format format, const Polynomial& terms) {
    if (printed.size() <= limits::inputBytes && readPolynomial(printed, format).terms != terms)
        qFatal("Reads back differently: %s", qPrintable(printed.left(500)));
}

void checkReading(const Reading& reading) {
    if (normalized(reading.typed) != reading.terms)
        qFatal("The terms as typed are another polynomial.");
    for (const Notation notation : {Notation::Ascii, Notation::Unicode, Notation::Latex})
        checkReadsBack(toText(reading.terms, {notation, sharedVariable({reading.variable})}), Format::Auto,
                       reading.terms);
    checkReadsBack(toNumberList(reading.terms, Format::CountExpCoef), Format::CountExpCoef, reading.terms);
}

void checkFormat(const QString& text, Format format) {
    Reading reading;
    try {
        reading = readPolynomial(text, format);
    } catch (const InputError& error) {
        if (error.position < -1 || error.length < 0 || error.position + error.length > text.size())
            qFatal("The error lies outside the text.");
        if (!describe(error, text).startsWith(error.message()))
            qFatal("The description leaves out the message.");
        return;
    }
    checkReading(reading);
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size) {
    QString text;
    try {
        text = decodeText(QByteArray(data, qsizetype(size)));
    } catch (const Refusal&) {
        return 0;
    }
    for (int format = 0; format < formatIds().size(); ++format)
        checkFormat(text, Format(format));
    return 0;
}
