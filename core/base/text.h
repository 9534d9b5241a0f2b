#pragma once

#include <QCoreApplication>

/// The translation context of everything outside a QObject. `Text::tr("...")` translates at once.
class Text {
    Q_DECLARE_TR_FUNCTIONS(Text)

public:
    /// Marks a literal for the translators, to be kept as it is and given to `Text::of` when shown.
    static constexpr const char* mark(const char* source) { return source; }
    static QString of(const char* marked) { return QCoreApplication::translate("Text", marked); }
};
