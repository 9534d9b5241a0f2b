#pragma once

#include "ui/state/state_store.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace polystep {

/// Stands in place of the operands while a user's program is shown, and says how its run went.
class ProgramBar : public QWidget {
public:
    explicit ProgramBar(StateStore& store);

private:
    void draw(const WindowState& state);

    QLabel* m_summary;
    QPushButton* m_back;
};

} // namespace polystep
