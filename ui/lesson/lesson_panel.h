#pragma once

#include "ui/lesson/lesson_document.h"
#include "ui/practice/kept_record.h"

#include <QFrame>

class QLineEdit;
class QListWidget;
class QPlainTextEdit;
class QPushButton;

namespace polystep {

/// The side panel that lists the slides, and edits the selected one's title and note.
class LessonPanel : public QFrame {
    Q_OBJECT

public:
    LessonPanel(LessonDocument& document, const KeptRecord& progress);

    /// Add, update, rename, move up, move down and delete.
    const QList<QAction*>& slideActions() const { return m_actions; }
    /// Whether what is on screen can be made a slide.
    void setScreenFits(bool fits);

signals:
    void slideChosen(int slide);
    void addWanted();
    void updateWanted();
    void editingBegun();

private:
    void showLesson();

    LessonDocument& m_document;
    const KeptRecord& m_progress;
    QList<QAction*> m_actions;
    bool m_screenFits = true;
    QListWidget* m_list;
    QLineEdit* m_title;
    QPlainTextEdit* m_note;
    QPushButton* m_next;
};

} // namespace polystep
