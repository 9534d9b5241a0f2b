#include "ui/practice/kept_record.h"

#include "core/base/edition.h"
#include "core/base/files.h"
#include "core/base/refusal.h"
#include "core/base/text.h"
#include "core/input/text_file.h"

#include <QDir>
#include <QFileInfo>
#include <QSettings>

namespace polystep {

KeptRecord::KeptRecord(QString path) : m_path(std::move(path)) {
    load();
}

bool KeptRecord::load() {
    try {
        const QByteArray bytes = inBrowser                   ? QSettings().value("record").toString().toUtf8()
                                 : QFileInfo::exists(m_path) ? readFileStart(m_path, lessonBytes)
                                                             : QByteArray();
        if (!bytes.isEmpty() && m_problem.isEmpty())
            m_record = parseRecord(bytes);
        else if (!bytes.isEmpty())
            parseRecord(bytes);
        return true;
    } catch (const Refusal& refusal) {
        m_problem = PracticeText::tr("Your progress is not being kept, because %1 cannot be read. %2")
                        .arg(QDir::toNativeSeparators(m_path), refusal.message());
        return false;
    }
}

void KeptRecord::change(const std::function<void(StudentRecord&)>& edit) {
    const bool mayWrite = load();
    edit(m_record);
    try {
        if (mayWrite && inBrowser) {
            QSettings().setValue("record", QString::fromUtf8(serializeRecord(m_record)));
        } else if (mayWrite && !m_path.isEmpty()) {
            QDir().mkpath(QFileInfo(m_path).path());
            saveFile(m_path, serializeRecord(m_record));
            m_problem.clear();
        }
    } catch (const UserError& error) {
        m_problem = PracticeText::tr("Your progress is not being kept. %1").arg(error.message());
    }
    emit changed();
}

} // namespace polystep
