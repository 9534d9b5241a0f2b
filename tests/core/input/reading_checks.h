#pragma once

#include "core/algebra/printing.h"
#include "core/input/reader.h"

namespace polystep::test {

/// The normalized polynomial in x, or the refusal's message after "refused: ".
inline QString meaningOf(const QString& text, Format format = Format::Auto) {
    try {
        return toText(readPolynomial(text, format).terms);
    } catch (const InputError& error) {
        return "refused: " + error.message();
    }
}

/// The error that the text ends in. A text that is read gives one that says so.
inline InputError errorOf(const QString& text, Format format = Format::Auto) {
    try {
        return InputError("was read as " + toText(readPolynomial(text, format).terms).left(80));
    } catch (const InputError& error) {
        return error;
    }
}

} // namespace polystep::test

#define POLYSTEP_VERIFY_SAYS(message, words) QVERIFY2((message).contains(words), qPrintable(message))
