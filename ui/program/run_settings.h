#pragma once

#include "core/base/progress.h"
#include "core/program/program.h"

#include <QWidget>

#include <array>

class QComboBox;
class QPlainTextEdit;

namespace polystep {

/// What a run needs besides its source: the input, what to expect, and which fields make a node.
class RunSettings : public QWidget {
public:
    RunSettings();

    /// Takes the input and the choices of `other`.
    void takeOver(const RunSettings& other);
    void setOperands(Polynomial a, Polynomial b);
    /// Fills the input, unless the user has typed their own.
    void suggestInput();
    /// Offers the types that a run has found; none, for a new program.
    void showNodeTypes(const std::vector<NodeType>& types, int chosen);

    /// Returns what completes a job with these settings. It may run on any thread, and throws Refusal.
    std::function<void(ProgramJob&, Progress&)> snapshot() const;

private:
    void fillInput();
    void showFields();

    Polynomial m_a, m_b;
    std::vector<NodeType> m_types;
    bool m_corrected = false;
    QString m_filled;
    QPlainTextEdit* m_input;
    QComboBox *m_format, *m_order, *m_expect, *m_type;
    std::array<QComboBox*, 3> m_fields = {};
};

} // namespace polystep
