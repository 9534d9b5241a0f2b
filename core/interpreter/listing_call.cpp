#include "core/interpreter/listing_call.h"

#include "core/algebra/printing.h"
#include "core/base/limits.h"
#include "core/base/refusal.h"
#include "core/base/text.h"
#include "core/interpreter/machine.h"
#include "core/methods/shared/lists.h"

namespace polystep {
namespace {

/// Stands where the code that calls a method's function would: it builds the operands, and takes the result.
class ListingCaller {
public:
    ListingCaller(const CProgram& program, Recorder& run, ListingCall& call, const Method& method,
                  const Operands& operands, Runaway cut)
        : m_entry(*program.entry), m_run(run), m_trace(run.trace()), m_call(call), m_method(method),
          m_operands(operands),
          m_machine(program, run, call.recorded,
                    int(operands.a.size() + operands.b.size() + operands.typed.size()), cut),
          m_memory(m_machine.memory()) {}

    void run() {
        try {
            if (m_method.storage == Storage::List)
                passLists();
            else
                passArrays();
            takeResult(m_machine.runEntry(m_arguments));
            m_call.returned = true;
        } catch (const CFault& fault) {
            if (m_run.now() == 0)
                m_machine.endStep(StepKind::Start);
            m_machine.recordFault(fault);
        }
    }

private:
    const CType& nextType() const { return *m_entry.parameters[m_arguments.size()].type; }

    CValue numberFor(const Coef& number, const CType& type) {
        if (type.kind == CType::Kind::Real)
            return CValue::ofReal(m_run.number(number).id);
        const std::optional<int> whole = smallInteger(number);
        if (!whole)
            throw Refusal(ListingText::tr("This listing keeps numbers as %1, which cannot hold %2.")
                              .arg(type.name, toText(number, labelStyle())));
        return CValue::ofInt(*whole);
    }

    void passNumber(const Coef& number) { m_arguments.push_back(numberFor(number, nextType())); }

    void fill(const CValue& place, const CType& type, const Term& term) {
        m_memory.write(place.plus(type.coef), numberFor(term.coef, type.slotType(type.coef)));
        m_memory.write(place.plus(type.exp), CValue::ofInt(term.exp));
    }

    /// With `blanks`, the list starts with so many nodes that hold no term.
    Chain passList(const Polynomial& terms, int blanks, bool isRing) {
        const CType& type = *nextType().target;
        std::vector<CValue> nodes;
        Chain chain;
        for (int i = -blanks; i < int(terms.size()); ++i) {
            nodes.push_back(m_memory.allocate(type, 1, CMemory::Life::Heap, true));
            chain.push_back(m_memory.nodeOf(nodes.back()));
            if (i >= 0)
                fill(nodes.back(), type, terms[i]);
            else if (isRing)
                m_memory.write(nodes.back().plus(type.exp), CValue::ofInt(sentinelExp(m_run.order())));
        }
        nodes.push_back(isRing ? nodes.front() : CValue::ofPointer(-1));
        for (size_t i = 1; i < nodes.size(); ++i)
            m_memory.write(nodes[i - 1].plus(type.next), nodes[i]);
        m_arguments.push_back(nodes.front());
        return chain;
    }

    void passOperand(const Polynomial& terms) {
        const Chain chain =
            passList(terms, m_method.shape == Shape::Plain ? 0 : 1, m_method.shape == Shape::Ring);
        if (m_method.shape != Shape::Plain)
            m_trace.nodes[chain.front()].kind = NodeKind::Header;
        // The caller still has an operand that it has only lent.
        if (!m_method.usesUp && !chain.empty())
            m_run.heap().hold(chain.front(), +1);
        m_call.operands.push_back(chain);
    }

    /// An array with these terms, or coefficients, in its first cells.
    int passArray(Role role, const Polynomial& terms, int length) {
        const CType& type = *nextType().target;
        const CValue start = m_memory.allocate(type, length, CMemory::Life::Variable);
        const int id = m_memory.block(start.id).array = int(m_trace.arrays.size());
        m_trace.arrays.push_back({m_entry.parameters[m_arguments.size()].name,
                                  role,
                                  0,
                                  m_run.heap().addCells(role, length),
                                  length,
                                  type.isNumber(),
                                  {}});
        if (type.isNumber() && role != Role::Result)
            m_memory.zero(start, type, length);
        Chain cells;
        for (const Term& term : terms) {
            const int index = type.isNumber() ? term.exp : int(cells.size());
            if (type.isNumber())
                m_memory.write(start.plus(index), numberFor(term.coef, type));
            else
                fill(start.plus(qint64(index) * type.size), type, term);
            cells.push_back(m_trace.arrays[id].first + index);
        }
        if (role != Role::Result)
            m_call.operands.push_back(cells);
        m_arguments.push_back(start);
        return id;
    }

    void passLists() {
        if (m_method.readsTyped) {
            passArray(Role::A, m_operands.typed, int(m_operands.typed.size()));
            return passNumber(int(m_operands.typed.size()));
        }
        passOperand(m_operands.a);
        if (m_method.second == SecondOperand::Polynomial)
            passOperand(m_operands.b);
        if (m_method.second == SecondOperand::X || m_method.second == SecondOperand::Term)
            passNumber(m_operands.term.coef);
        if (m_method.second == SecondOperand::Exponent || m_method.second == SecondOperand::Term)
            passNumber(m_operands.term.exp);
        if (m_method.operation == Operation::Divide)
            m_arguments.push_back(m_memory.allocate(*nextType().target, 1, CMemory::Life::Variable));
        if (m_method.operation == Operation::Erase)
            for (const NodeId node : m_call.spare = passList({}, spareNodes, false))
                m_trace.nodes[node].pooled = 0;
    }

    void passArrays() {
        const Polynomial &a = m_operands.a, &b = m_operands.b;
        const int m = int(a.size()), n = int(b.size());
        if (m_method.shape == Shape::Pool) {
            Polynomial both = a;
            both.insert(both.end(), b.begin(), b.end());
            m_trace.outcome.array = passArray(Role::A, both, 2 * (m + n));
            m_trace.outcome.firstIndex = m + n;
            for (int cell = m; cell < 2 * (m + n); ++cell)
                m_trace.nodes[cell].role = cell < m + n ? Role::B : Role::Result;
            for (const int number : {0, m - 1, m, m + n - 1, m + n})
                passNumber(number);
        } else if (m_method.storage == Storage::Records) {
            passArray(Role::A, a, m);
            passNumber(m);
            passArray(Role::B, b, n);
            passNumber(n);
            m_trace.outcome.array = passArray(Role::Result, {}, m + n);
        } else {
            int size = 0;
            for (const Polynomial* terms : {&a, &b})
                for (const Term& term : *terms)
                    size = std::max(size, term.exp + 1);
            constexpr int longest = 2000;
            if (size > longest)
                throw Refusal(ListingText::tr("An edited listing takes dense arrays of up to 2,000 slots."));
            passArray(Role::A, a, size);
            passArray(Role::B, b, size);
            m_trace.outcome.array = passArray(Role::Result, {}, size);
            passNumber(size);
        }
    }

    /// The function's own variable for what it gives back, or else a new one.
    VariableId holderOf(int value, VariableKind kind, const QString& name) {
        const std::vector<VariableId>& own = m_trace.frames[0].variables;
        const auto holder = std::ranges::find_if(own, [&](VariableId id) {
            const VariableFacts& facts = m_call.recorded.variables[id];
            const bool isLent = facts.argument && !m_method.usesUp;
            return kind == VariableKind::Pointer && m_trace.variables[id].kind == kind && facts.to == never &&
                   !facts.indirect && !isLent && !m_trace.variables[id].name.startsWith('&') &&
                   m_run.heap().value(id) == value && std::ranges::count(m_kept, id) == 0;
        });
        m_kept.push_back(holder != own.end() ? *holder : m_machine.declareShown(name, kind));
        if (m_run.heap().value(m_kept.back()) != value || kind != VariableKind::Pointer)
            m_run.heap().assign(m_kept.back(), value);
        return m_kept.back();
    }

    void takeResult(const CValue& returned) {
        Outcome& outcome = m_trace.outcome;
        if (m_entry.result->isPointer()) {
            m_call.result = m_memory.nodeOf(returned);
            outcome.pointer = holderOf(m_call.result, VariableKind::Pointer, "result");
        } else if (m_method.operation == Operation::Evaluate) {
            outcome.value = returned.kind == CValue::Kind::Int ? Coef(double(returned.number))
                                                               : m_trace.numbers[returned.id];
            outcome.x = m_operands.term.coef;
            holderOf(m_run.number(*outcome.value).id, VariableKind::Number, "result");
        } else if (m_method.storage == Storage::Records) {
            const int count = returned.kind == CValue::Kind::Int
                                  ? int(returned.number)
                                  : int(std::clamp(m_trace.numbers[returned.id].get_d(), -1e9, 1e9));
            outcome.count = holderOf(count, VariableKind::Integer, "result");
        }
        if (m_method.operation == Operation::Divide) {
            m_call.remainder = m_memory.nodeOf(m_memory.read(m_arguments.back()));
            outcome.remainder = holderOf(m_call.remainder, VariableKind::Pointer, "remainder");
        }
        for (const VariableId id : m_trace.frames[0].variables)
            if (m_call.recorded.variables[id].argument && m_trace.variables[id].isPointer() &&
                !m_method.usesUp)
                m_kept.push_back(id);
        m_machine.endEntry(m_kept);
        m_machine.endStep(StepKind::Leave);
    }

    const CFunction& m_entry;
    Recorder& m_run;
    Trace& m_trace;
    ListingCall& m_call;
    const Method& m_method;
    const Operands& m_operands;
    CMachine m_machine;
    CMemory& m_memory;
    std::vector<CValue> m_arguments;
    std::vector<VariableId> m_kept;
};

/// Whether any sound way of working on these operands stays far below the limits.
bool isSmallTask(const Operands& operands) {
    constexpr size_t fewTerms = 24;
    constexpr int lowExponent = 200;
    const auto isLow = [](const Term& term) { return std::abs(term.exp) <= lowExponent; };
    return operands.a.size() + operands.b.size() + operands.typed.size() <= fewTerms &&
           std::ranges::all_of(operands.a, isLow) && std::ranges::all_of(operands.b, isLow);
}

} // namespace

ListingCall callListing(const CProgram& program, const Listing& listing, const Method& method,
                        const Operands& operands, Order order, const QString& variable, Progress* progress) {
    if (std::max({operands.a.size(), operands.b.size(), operands.typed.size()}) > limits::listingTerms)
        throw Refusal(ListingText::tr("An edited listing takes up to 100 terms in each operand."));
    const auto attempt = [&](Runaway cut) {
        ListingCall call;
        call.recorded.trace = Recorder(listing, order, variable, progress).record([&](Recorder& run) {
            ListingCaller(program, run, call, method, operands, cut).run();
        });
        call.recorded.nodes.resize(call.recorded.trace.nodes.size());
        return call;
    };
    try {
        return attempt({});
    } catch (const Runaway& runaway) {
        if (runaway.serial < 0 || !isSmallTask(operands))
            throw Refusal(
                runaway.shown > 0
                    ? ListingText::tr("The listing takes more than 50,000 steps, which is the limit. Try "
                                      "shorter operands.")
                    : ListingText::tr(
                          "The listing has more than 400 calls within one another, which is the limit."));
        try {
            return attempt(runaway);
        } catch (const Runaway&) {
            throw Refusal(ListingText::tr(
                "The listing takes more than 50,000 steps, which is the limit. Try shorter operands."));
        }
    }
}

bool hasWholeCoefficients(const CProgram& program) {
    return std::ranges::any_of(program.entry->parameters, [](const CVariable& parameter) {
        const CType* held = parameter.type->isPointer() ? parameter.type->target : nullptr;
        return held && !held->isPointer() && held->slotType(std::max(0, held->coef)).kind == CType::Kind::Int;
    });
}

} // namespace polystep
