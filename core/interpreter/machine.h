#pragma once

#include "core/interpreter/c_memory.h"
#include "core/program/recorded_program.h"

#include <span>

namespace polystep {

/// A loop or a recursion that has passed a limit. Given to a second run, it ends that one early, while the
/// picture is still small.
struct Runaway {
    int serial = -1; ///< Which loop or call it is, counting each time that one begins.
    int shown = 0;   ///< How many turns of a loop to show.
};

/// Runs a listing, a step for each statement or test. Its parts are in run_*.cpp. Any of its functions may
/// throw CFault, Runaway or Refusal.
class CMachine {
public:
    /// `size` is the number of terms in the operands.
    CMachine(const CProgram& program, Recorder& run, RecordedProgram& recorded, int size, Runaway cut);

    CMemory& memory() { return m_memory; }
    /// Runs the method's function as the outermost frame, up to but not including its last step.
    CValue runEntry(const std::vector<CValue>& arguments);
    /// Ends the function's variables, but for these, which the picture keeps. The last step is then the
    /// caller's.
    void endEntry(const std::vector<VariableId>& kept);
    VariableId declareShown(const QString& name, VariableKind kind, bool isArgument = false,
                            bool isIndirect = false);
    void endStep(StepKind kind);
    void recordFault(const CFault& fault);
    StepFacts& facts() { return m_facts; }

private:
    enum class Flow { Next, Break, Continue, Return };

    struct Call {
        const CFunction* function;
        std::vector<int> blocks; ///< Of its variables, by their index; -1 for one that has not begun.
        int serial;
        CValue result = {};
    };

    /// A variable that has begun, and what shows it besides its own block.
    struct Local {
        int block;
        VariableId shown = noVariable;
    };

    // run_statements.cpp
    Flow execute(const CStatement& statement);
    Flow executeAll(std::span<const CStatement* const> statements);
    Flow executeLoop(const CStatement& loop);
    Flow executeSwitch(const CStatement& statement);
    void perform(const CStatement& statement);
    bool test(const CExpression* expression);
    void startLine(int line);
    void endLine(StepKind kind);
    void releaseTemporaries(size_t from);
    int begin(const CVariable& variable, bool isArgument, bool isGlobal = false);
    void endLocals(size_t from);
    void showIndirect();
    CValue call(const CFunction& function, const std::vector<CValue>& arguments);
    void enter(const CFunction& function, const std::vector<CValue>& arguments);
    void runBody();

    // run_expressions.cpp
    CValue place(const CExpression& expression);
    /// That of a struct is its place.
    CValue value(const CExpression& expression);
    CValue load(const CValue& at, const CExpression& expression);
    void store(const CValue& at, const CType& type, const CValue& value);
    CValue temporary(const CType& type);
    CValue held(const CValue& value);
    bool isTrue(const CValue& value) const;
    CValue convert(const CValue& value, const CType& type);
    CValue binary(const CExpression& expression, const CValue& left, const CValue& right);
    bool compare(COperator operation, const CValue& left, const CValue& right);
    CValue assign(const CExpression& expression);
    void spend(qint64 work);

    // run_library.cpp
    CValue callLibrary(const CExpression& expression, const std::vector<CValue>& arguments);
    QString formatted(const std::vector<CValue>& arguments) const;

    const CProgram& m_program;
    Recorder& m_run;
    Heap& m_heap;
    Trace& m_trace;
    RecordedProgram& m_recorded;
    CMemory m_memory;
    int m_size;
    Runaway m_cut;

    std::vector<Call> m_calls;
    std::vector<int> m_globals;
    std::vector<Local> m_locals;
    std::vector<int> m_temporaries;
    std::vector<NodeId> m_held;               ///< Nodes that the statements under way have in hand.
    std::vector<std::pair<int, int>> m_loops; ///< The turns and the serial of each that is under way.
    QStringList m_strings;
    StepFacts m_facts;
    int m_line = 0;
    int m_hidden = 0;  ///< How many hidden helpers are running.
    int m_nesting = 0; ///< Of the interpreter's own calls.
    int m_serial = 0;
    qint64 m_work = 0;
    bool m_testing = false, m_resumed = false;
};

} // namespace polystep
