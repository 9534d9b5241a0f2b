#pragma once

#include <QList>

class QAction;
class QWidget;

namespace polystep {

/// The page for students on storage, the merge and the cost of multiplying.
void showGuide(QWidget* parent);
/// Lists the actions that have keys, with those keys.
void showKeys(QWidget* parent, const QList<QAction*>& actions, qreal textScale);
void showAbout(QWidget* parent);

} // namespace polystep
