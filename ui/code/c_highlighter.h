#pragma once

#include "ui/theme/theme.h"

#include <QSyntaxHighlighter>
#include <QTextLayout>

namespace polystep {

/// The colours of one line of C or C++. `inComment` says whether the line starts inside a block comment, and
/// is updated for the next line.
QList<QTextLayout::FormatRange> highlightC(const QString& line, bool& inComment, const Theme& theme);

/// Colours a document with highlightC.
class CHighlighter : public QSyntaxHighlighter {
public:
    using QSyntaxHighlighter::QSyntaxHighlighter;
    void setTheme(const Theme& theme);
    /// Draws indents at half their width, as a listing does.
    void narrowIndents() { m_narrow = true; }

protected:
    void highlightBlock(const QString& text) override;

private:
    Theme m_theme = Theme::light();
    bool m_narrow = false;
};

} // namespace polystep
