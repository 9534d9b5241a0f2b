#pragma once

#include "ui/theme/theme.h"

#include <QWidget>

class QLabel;

namespace polystep {

class LessonDocument;
class Workbench;

/// Presenting: the slide's title and note over the run, and the keys that work only then.
class Presenter : public QWidget {
    Q_OBJECT

public:
    Presenter(QWidget* window, Workbench& workbench, LessonDocument& lesson);

    void setTheme(const Theme& theme);
    void setPresenting(bool presenting);
    bool isPresenting() const { return m_presenting; }
    bool isBlank() const { return m_blank->isVisible(); }
    bool showsListing() const;
    bool showsChart() const;
    /// Whether what is on screen came from the lesson's selected slide.
    void setOnSlide(bool onSlide);

    /// Leave, blank, listing, chart and keys.
    const QList<QAction*>& keyActions() const { return m_actions; }
    /// The scale at which the back row can read a screen of this size.
    static qreal textScaleFor(QSize screen);

signals:
    void leaveWanted();
    void keysWanted();
    void panesChanged();
    /// With `atEnd`, on its last step.
    void slideWanted(int slide, bool atEnd);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void showTitle();
    void pushForward();
    void pushBack();

    Workbench& m_workbench;
    LessonDocument& m_lesson;
    bool m_presenting = false;
    bool m_onSlide = false;
    QList<QAction*> m_actions;
    QAction *m_listing, *m_chart;
    QWidget* m_blank;
    QLabel *m_title, *m_place, *m_note;
};

} // namespace polystep
