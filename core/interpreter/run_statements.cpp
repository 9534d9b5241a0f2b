#include "core/interpreter/machine.h"

#include "core/base/limits.h"
#include "core/base/refusal.h"
#include "core/base/text.h"
#include "core/program/fault_texts.h"

#include <QScopedValueRollback>

#include <bit>

namespace polystep {

CMachine::CMachine(const CProgram& program, Recorder& run, RecordedProgram& recorded, int size, Runaway cut)
    : m_program(program), m_run(run), m_heap(run.heap()), m_trace(run.trace()), m_recorded(recorded),
      m_memory(run), m_size(size), m_cut(cut), m_line(program.entry->line) {}

void CMachine::spend(qint64 work) {
    // A step costs as much as many small pieces of work, such as clearing a slot.
    constexpr qint64 piecesInStep = 100;
    m_work += work < 0 ? piecesInStep : work;
    if (m_work > limits::listingSteps * piecesInStep)
        throw Runaway{m_loops.empty() ? -1 : std::ranges::max(m_loops).second, m_size + 3};
}

void CMachine::endStep(StepKind kind) {
    showIndirect();
    m_facts.kind = kind;
    m_facts.depth = int(m_calls.size()) - 1 - m_hidden;
    m_facts.loops = int(m_loops.size());
    if (const int start = m_trace.steps.isEmpty() ? 0 : m_trace.steps.back().eventEnd;
        kind != StepKind::Fault)
        m_facts.builds = std::any_of(m_trace.events.begin() + start, m_trace.events.end(),
                                     std::mem_fn(&Event::setsFields));
    m_recorded.steps.push_back(std::exchange(m_facts, {}));
    m_run.stepAtLine(m_line, "");
    m_resumed = false;
}

void CMachine::recordFault(const CFault& fault) {
    m_recorded.faultKind = fault.kind;
    const bool namesSize = m_recorded.faultKind == u"overrun";
    m_recorded.faultDetail = m_hidden > 0 && !namesSize ? QString() : fault.detail;
    polystep::recordFault(m_run, m_recorded, fault.node,
                          m_trace.steps.isEmpty() ? 0 : m_trace.steps.back().frame);
    m_run.findsLeaks = false;
    m_facts.test.reset();
    endStep(StepKind::Fault);
}

void CMachine::startLine(int line) {
    spend(-1);
    if (m_hidden == 0)
        m_line = line;
}

void CMachine::endLine(StepKind kind) {
    if (m_hidden > 0)
        return;
    // After a call, the rest of its line is a step only if it does something.
    m_facts.resumes = m_resumed;
    if (!m_resumed || m_facts.test || m_trace.events.size() > m_trace.steps.back().eventEnd ||
        m_heap.mayLeak())
        endStep(kind);
    m_resumed = false;
}

void CMachine::releaseTemporaries(size_t from) {
    for (; m_held.size() > from; m_held.pop_back())
        if (m_held.back() >= 0) {
            m_heap.hold(m_held.back(), -1);
        } else {
            m_memory.end(m_temporaries.back());
            m_temporaries.pop_back();
        }
}

VariableId CMachine::declareShown(const QString& name, VariableKind kind, bool isArgument, bool isIndirect) {
    m_recorded.variables.push_back({isArgument, isIndirect, m_run.now()});
    return m_run.declare({.name = name, .kind = kind, .list = {}});
}

int CMachine::begin(const CVariable& variable, bool isArgument, bool isGlobal) {
    const CType& type = *variable.type;
    const bool isArray = type.kind == CType::Kind::Array;
    const qint64 count = variable.length ? value(*variable.length).number
                         : isArray       ? type.size / type.target->size
                                         : 1;
    if (count < 0)
        throw CFault{"outside"};
    const CValue at =
        m_memory.allocate(isArray ? *type.target : type, count, CMemory::Life::Variable, type.isNode());
    spend(m_memory.block(at.id).size);
    Local local = {at.id};
    if (type.isNode() && m_run.now() > 0)
        m_trace.allocations.pop_back();
    if (type.isNode()) {
        m_recorded.nodes.resize(m_trace.nodes.size());
        m_recorded.nodes.back().inVariable = true;
        local.shown = declareShown('&' + variable.name, VariableKind::Pointer);
        m_heap.assign(local.shown, m_memory.nodeOf(at));
    } else if (m_hidden == 0 && (type.pointsAtNode() || type.isNumber())) {
        const bool isSmall = type.kind == CType::Kind::Int && type.bytes <= 4;
        m_memory.block(at.id).variable = declareShown(variable.name,
                                                      type.isPointer() ? VariableKind::Pointer
                                                      : isSmall        ? VariableKind::Integer
                                                                       : VariableKind::Number,
                                                      isArgument);
        if (type.isPointer() && !variable.initial && !isArgument && !isGlobal)
            m_memory.write(at, {});
    } else if (m_hidden == 0 && !isArgument && type.isPointer() && type.target->pointsAtNode()) {
        local.shown = declareShown('*' + variable.name, VariableKind::Pointer, false, true);
    }
    (isGlobal ? m_globals : m_calls.back().blocks)[variable.index] = at.id;
    if (isGlobal)
        m_memory.zero(at, type, type.size);
    else
        m_locals.push_back(local);
    if (variable.initial)
        store(at, type, value(*variable.initial));
    return at.id;
}

void CMachine::endLocals(size_t from) {
    for (; m_locals.size() > from; m_locals.pop_back()) {
        const auto [block, shown] = m_locals.back();
        if (shown != noVariable)
            m_heap.drop(shown);
        for (const VariableId id : {shown, m_memory.block(block).variable})
            if (id != noVariable)
                m_recorded.variables[id].to = m_run.now();
        m_memory.end(block);
    }
}

// A pointer to a pointer is drawn as what it leads to.
void CMachine::showIndirect() {
    for (const auto [block, shown] : m_locals) {
        if (shown == noVariable || !m_recorded.variables[shown].indirect)
            continue;
        const CValue link = m_memory.read(CValue::ofPointer(block));
        const bool leadsOn = link.kind == CValue::Kind::Pointer && link.id >= 0 &&
                             m_memory.block(link.id).life <= CMemory::Life::Heap && link.number >= 0 &&
                             link.number < m_memory.block(link.id).size;
        if (const NodeId node = leadsOn ? m_memory.nodeOf(m_memory.read(link)) : unsetNode;
            node != m_heap.value(shown))
            m_heap.assign(shown, node);
    }
}

bool CMachine::test(const CExpression* expression) {
    const size_t inHand = m_held.size();
    const QScopedValueRollback testing(m_testing, true);
    const bool holds = !expression || isTrue(value(*expression));
    releaseTemporaries(inHand);
    if (m_hidden == 0)
        m_facts.test = holds;
    return holds;
}

void CMachine::perform(const CStatement& statement) {
    const size_t inHand = m_held.size();
    for (const CVariable& variable : statement.variables)
        begin(variable, false);
    if (statement.value)
        value(*statement.value);
    releaseTemporaries(inHand);
}

CMachine::Flow CMachine::executeAll(std::span<const CStatement* const> statements) {
    const size_t locals = m_locals.size();
    Flow flow = Flow::Next;
    for (auto statement = statements.begin(); statement != statements.end() && flow == Flow::Next;
         ++statement)
        flow = execute(**statement);
    // Those of a function that returns end together, in its last step.
    if (flow != Flow::Return)
        endLocals(locals);
    return flow;
}

CMachine::Flow CMachine::executeLoop(const CStatement& loop) {
    const size_t locals = m_locals.size();
    const int serial = m_serial++;
    startLine(loop.line);
    if (loop.first)
        perform(*loop.first);
    m_loops.emplace_back(0, serial);
    Flow flow = Flow::Next;
    quint64 lastTurn = 0, milestone = 0;
    for (int turn = 0; flow == Flow::Next || flow == Flow::Continue; m_loops.back().first = ++turn) {
        if (turn > 0 || loop.kind == CStatement::Kind::Loop) {
            startLine(loop.line);
            if (turn > 0 && loop.after)
                perform({.value = loop.after});
            if (!test(loop.value)) {
                endLine(StepKind::Ends);
                break;
            }
            // As in Heap::checkProgress, but over all of memory.
            const quint64 now = m_memory.fingerprint();
            if (turn > 1 && (now == lastTurn || now == milestone))
                throw CFault{"endless-same"};
            if (serial == m_cut.serial && turn >= m_cut.shown)
                throw CFault{"endless-limit"};
            lastTurn = now;
            milestone = std::has_single_bit(unsigned(turn)) ? now : milestone;
            if (m_hidden == 0)
                m_run.beginRound();
            endLine(StepKind::Turn);
        }
        flow = executeAll(loop.body);
    }
    m_loops.pop_back();
    if (flow == Flow::Return)
        return flow;
    endLocals(locals);
    return Flow::Next;
}

CMachine::Flow CMachine::executeSwitch(const CStatement& statement) {
    startLine(statement.line);
    const size_t inHand = m_held.size();
    const qint64 chosen = value(*statement.value).number;
    releaseTemporaries(inHand);
    endLine(StepKind::Line);
    const auto caseFor = [&](bool isDefault) {
        return std::ranges::find_if(statement.body, [&](const CStatement* each) {
            return each->kind == CStatement::Kind::Case &&
                   (each->value ? !isDefault && each->value->index == chosen : isDefault);
        });
    };
    const auto start = caseFor(caseFor(false) == statement.body.end());
    const Flow flow = executeAll({start, statement.body.end()});
    return flow == Flow::Break ? Flow::Next : flow;
}

CMachine::Flow CMachine::execute(const CStatement& statement) {
    using enum CStatement::Kind;
    const QScopedValueRollback nesting(m_nesting, m_nesting + 1);
    spend(1);
    switch (statement.kind) {
    case Block:
        return executeAll(statement.body);
    case Loop:
    case DoLoop:
        return executeLoop(statement);
    case Switch:
        return executeSwitch(statement);
    case Case:
        return Flow::Next;
    case If: {
        startLine(statement.line);
        const size_t branch = test(statement.value) ? 0 : 1;
        endLine(StepKind::Line);
        return branch < statement.body.size() ? executeAll(std::span(statement.body).subspan(branch, 1))
                                              : Flow::Next;
    }
    case Return:
        startLine(statement.line);
        if (statement.value) {
            const CType& type = *statement.value->type;
            CValue result = value(*statement.value);
            if (!type.isScalar())
                store(m_calls.back().result, type, result);
            else
                m_calls.back().result = result;
        }
        return Flow::Return;
    case Declare:
    case Evaluate:
    case Break:
    case Continue:
        break;
    }
    startLine(statement.line);
    perform(statement);
    endLine(StepKind::Line);
    return statement.kind == Break ? Flow::Break : statement.kind == Continue ? Flow::Continue : Flow::Next;
}

void CMachine::enter(const CFunction& function, const std::vector<CValue>& arguments) {
    for (const CVariable& parameter : function.parameters)
        store(CValue::ofPointer(begin(parameter, true)), *parameter.type, arguments[parameter.index]);
    startLine(function.line);
}

void CMachine::runBody() {
    const CFunction& function = *m_calls.back().function;
    Flow flow = Flow::Next;
    for (auto statement = function.body->body.begin();
         statement != function.body->body.end() && flow == Flow::Next; ++statement)
        flow = execute(**statement);
    if (flow == Flow::Return)
        return;
    startLine(function.lastLine);
    if (function.result->kind != CType::Kind::Void)
        throw CFault{"no-return", function.name};
}

CValue CMachine::call(const CFunction& function, const std::vector<CValue>& arguments) {
    // The interpreter's own stack must hold every call, with all that is nested in each.
    constexpr int deepestNesting = 4000;
    const int serial = m_serial++;
    if (serial == m_cut.serial)
        throw CFault{"stack-limit"};
    if (m_calls.size() > limits::listingCalls || m_nesting > deepestNesting)
        throw Runaway{m_calls[std::min<size_t>(m_size + 3, m_calls.size() - 1)].serial};
    const bool shown = m_hidden == 0 && !function.hidden;
    const int line = m_line;
    const QScopedValueRollback testing(m_testing, false);
    if (shown) {
        m_facts.function = function.name;
        endStep(StepKind::Calls);
        m_run.call(function.name);
        m_recorded.calls.push_back({function.name, int(m_trace.frames.size()) - 1, m_run.now()});
    }
    const size_t span = m_recorded.calls.size() - 1;
    const CValue room = function.result->kind == CType::Kind::Struct ? temporary(*function.result) : CValue();
    const size_t locals = m_locals.size(), inHand = m_held.size();
    m_hidden += shown ? 0 : 1;
    m_calls.push_back({&function, std::vector<int>(function.variables, -1), serial, room});
    enter(function, arguments);
    if (shown) {
        m_facts.function = function.name;
        endStep(StepKind::Enter);
    }
    runBody();

    const CValue result = m_calls.back().result;
    releaseTemporaries(inHand);
    endLocals(locals);
    held(result);
    m_calls.pop_back();
    m_hidden -= shown ? 0 : 1;
    if (shown) {
        m_run.leave();
        m_recorded.calls[span].last = m_run.now();
        m_facts.function = function.name;
        if (function.result->pointsAtNode())
            m_facts.returned = m_memory.nodeOf(result);
        endStep(StepKind::Leave);
        m_resumed = true;
        m_line = line;
    }
    return result;
}

CValue CMachine::runEntry(const std::vector<CValue>& arguments) {
    const CFunction& entry = *m_program.entry;
    m_trace.frames[0].function = entry.name;
    m_calls.push_back({&entry, std::vector<int>(entry.variables, -1), m_serial++});
    m_globals.assign(m_program.globals.size(), -1);
    enter(entry, arguments);
    for (const CVariable& global : m_program.globals)
        begin(global, false, true);
    m_facts.function = entry.name;
    endStep(StepKind::Enter);
    runBody();
    m_facts.function = entry.name;
    if (entry.result->pointsAtNode())
        m_facts.returned = m_memory.nodeOf(m_calls.back().result);
    return m_calls.back().result;
}

void CMachine::endEntry(const std::vector<VariableId>& kept) {
    releaseTemporaries(0);
    std::erase_if(m_locals, [&](const Local& local) {
        return std::ranges::count(kept, m_memory.block(local.block).variable) > 0;
    });
    endLocals(0);
}

} // namespace polystep
