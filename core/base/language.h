#pragma once

#include <QStringList>

namespace polystep {

/// "en", and the codes of the translations that are compiled in, such as "zh_CN".
QStringList languages();
/// The best of them for the system's settings.
QString systemLanguage();

/// Translates all text made from now on. Needs an application object. Throws Refusal for an unknown code.
void setLanguage(const QString& code);
QString currentLanguage();

/// Sentences in a row, with a space between them unless the script's own stop leaves one, as in Chinese.
QString paragraphOf(const QStringList& sentences);

/// The resource `stem_<language><suffix>` if there is one, else `stem<suffix>`.
QString localizedResource(const QString& stem, const QString& suffix);

} // namespace polystep
