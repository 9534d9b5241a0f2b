#include "core/base/language.h"

#include "core/base/refusal.h"
#include "core/base/text.h"

#include <QDir>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace polystep {
namespace {

constexpr auto translatorName = "polystep-language";

QList<QTranslator*> ownTranslators() {
    return QCoreApplication::instance()->findChildren<QTranslator*>(translatorName);
}

} // namespace

QStringList languages() {
    QStringList codes;
    for (const QFileInfo& file : QDir(":/translations").entryInfoList({"polystep_*.qm"}))
        codes += file.baseName().section('_', 1);
    return codes;
}

QString systemLanguage() {
    for (const QString& wanted : QLocale::system().uiLanguages())
        for (const QString& code : languages())
            if (QLocale(wanted).language() == QLocale(code).language())
                return code;
    return "en";
}

void setLanguage(const QString& code) {
    if (!languages().contains(code))
        throw Refusal(InputText::tr("There is no language \"%1\". The languages are %2.")
                          .arg(code, languages().join(", ")));
    qDeleteAll(ownTranslators());

    // English has a translation too, for its plurals. Qt's own, for its standard dialogs, is shipped or
    // installed.
    const QString qtFolder = QDir(":/qt-translations").exists()
                                 ? ":/qt-translations"
                                 : QLibraryInfo::path(QLibraryInfo::TranslationsPath);
    for (const QString& stem : {QString(":/translations/polystep_"), qtFolder + "/qtbase_"}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        translator->setObjectName(translatorName);
        if (translator->load(stem + code))
            QCoreApplication::installTranslator(translator);
    }
}

QString currentLanguage() {
    const QList<QTranslator*> translators = ownTranslators();
    return translators.isEmpty() ? "en" : translators.front()->language();
}

QString paragraphOf(const QStringList& sentences) {
    QString text;
    for (const QString& sentence : sentences) {
        if (!text.isEmpty() && !sentence.isEmpty() && !QStringView(u"。？！").contains(text.back()))
            text += ' ';
        text += sentence;
    }
    return text;
}

QString localizedResource(const QString& stem, const QString& suffix) {
    const QString localized = stem + '_' + currentLanguage() + suffix;
    return QFile::exists(localized) ? localized : stem + suffix;
}

} // namespace polystep
