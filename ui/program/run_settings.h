#pragma once

#include "core/base/progress.h"
#include "core/check/program_check.h"
#include "core/program/program.h"

#include <QWidget>

#include <array>

class QComboBox;
class QLineEdit;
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
    ProgramCheck check() const;

private:
    void fillInput();
    void readOperands();
    void showFields();

    Polynomial m_a, m_b;
    std::vector<NodeType> m_types;
    bool m_corrected = false;
    QString m_filled;
    QString m_unreadable; ///< Why a typed operand cannot be read.
    QPlainTextEdit* m_input;
    std::array<QLineEdit*, 2> m_operands = {};
    QLineEdit *m_expected = nullptr, *m_template = nullptr;
    bool m_typed = false; ///< The operands are this page's own.
    QComboBox *m_format, *m_order, *m_expect, *m_type;
    std::array<QComboBox*, 3> m_fields = {};
};

} // namespace polystep
