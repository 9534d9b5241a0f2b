#pragma once

#include "ui/theme/theme.h"

#include <QPointer>
#include <QWidget>

class QLabel;

namespace polystep {

struct Workspace;
class Workbench;

/// Presenting: the slide's title and note over the run, and the keys that work only then.
class Presenter : public QWidget {
    Q_OBJECT

public:
    Presenter(QWidget* window, Workbench& workbench, Workspace& workspace);
    ~Presenter() override;

    void setTheme(const Theme& theme);

    bool isBlank() const { return m_blank->isVisible(); }

    /// Leave, blank, listing, chart and keys.
    const QList<QAction*>& keyActions() const { return m_actions; }

signals:

    void keysWanted();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void draw();
    void pushForward();
    void pushBack();
    void showSlide(int index, bool atEnd);

    Workbench& m_workbench;
    Workspace& m_workspace;
    QList<QAction*> m_actions;
    QAction *m_listing, *m_chart;
    QPointer<QWidget> m_blank; ///< It covers the whole window, and so is its child.
    QLabel *m_title, *m_place, *m_note;
};

} // namespace polystep
