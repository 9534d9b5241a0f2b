#pragma once

#include <QCoreApplication>

namespace polystep {

// The translation contexts. `tr` translates at once. `mark` only marks a literal for the translators: it is
// kept as it is, and given to `of` when it is shown.

/// What a trace and its picture say: captions, notes, phases and labels.
class StepText {
    Q_DECLARE_TR_FUNCTIONS(StepText)

public:
    static constexpr const char* mark(const char* source) { return source; }
    static QString of(const char* marked) { return tr(marked); }
};

/// What describes a method or a planted bug: titles, costs and examples.
class MethodText {
    Q_DECLARE_TR_FUNCTIONS(MethodText)

public:
    static constexpr const char* mark(const char* source) { return source; }
    static QString of(const char* marked) { return tr(marked); }
};

/// Reading polynomials and files, and their limits.
class InputText {
    Q_DECLARE_TR_FUNCTIONS(InputText)
};

/// Questions, hints and verdicts.
class PracticeText {
    Q_DECLARE_TR_FUNCTIONS(PracticeText)
};

/// Lessons and their files.
class LessonText {
    Q_DECLARE_TR_FUNCTIONS(LessonText)
};

/// Reading and checking an edited listing.
class ListingText {
    Q_DECLARE_TR_FUNCTIONS(ListingText)
};

/// A user's own code.
class ProgramText {
    Q_DECLARE_TR_FUNCTIONS(ProgramText)
};

/// Curves, the Plot page and the Compare page.
class ChartText {
    Q_DECLARE_TR_FUNCTIONS(ChartText)
};

/// Exporting.
class ExportText {
    Q_DECLARE_TR_FUNCTIONS(ExportText)
};

/// Menus, buttons and notices.
class WindowText {
    Q_DECLARE_TR_FUNCTIONS(WindowText)
};

/// The command line.
class CommandText {
    Q_DECLARE_TR_FUNCTIONS(CommandText)
};

} // namespace polystep
