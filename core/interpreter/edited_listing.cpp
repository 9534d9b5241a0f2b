#include "core/interpreter/edited_listing.h"

#include "core/interpreter/parser.h"
#include "core/program/lanes.h"
#include "core/program/pointer_places.h"
#include "core/program/program_captions.h"

namespace polystep {
namespace {

/// Says where the result is, which the lanes, the chart and the command line go by.
ResultList describeResult(ListingCall& call, const Method& method) {
    RecordedProgram& recorded = call.recorded;
    Trace& trace = recorded.trace;
    Outcome& outcome = trace.outcome;
    const State end(trace, trace.lastStep());
    const bool inArray = method.storage != Storage::List;
    ResultList result = {
        end.walk(call.result), end.step(),
        ProgramOperation{1, end.step(), 0, call.returned,
                         inArray || method.readsTyped ? std::vector<Chain>() : call.operands}};
    outcome.changes = method.operation != Operation::Find && method.operation != Operation::Print &&
                      method.operation != Operation::Evaluate;
    outcome.prints |= method.operation == Operation::Print;
    outcome.circular = method.shape == Shape::Ring;
    if (method.operation == Operation::Find) {
        const Polynomial found = termsOf(end, end.walk(call.result, 1));
        outcome.found = !found.empty();
        outcome.term = found.empty() ? std::nullopt : std::optional(found.front());
    }
    if (method.operation == Operation::Erase)
        for (const NodeId node : result.nodes)
            trace.nodes[node].pooled = std::min(trace.nodes[node].pooled, end.step());
    if (method.shape != Shape::Plain && !result.nodes.empty() &&
        !State(trace, 0).exists(result.nodes.front()))
        trace.nodes[result.nodes.front()].kind = NodeKind::Header;
    if (!outcome.changes || (!call.returned && method.usesUp))
        result.nodes = end.walk(call.operands[0].empty() ? nullNode : call.operands[0].front());
    // A run that ends in a fault has returned nothing, so its oldest new list stands for the result.
    for (const Chain& chain : call.returned || inArray ? std::vector<Chain>() : chainsAt(end))
        if (result.nodes.empty() && trace.nodes[chain.front()].born > 0)
            result.nodes = chain;
    if (!inArray && method.operation != Operation::Erase)
        recordHeads(recorded, result, end.step());
    outcome.header = !result.nodes.empty() && trace.nodes[result.nodes.front()].kind == NodeKind::Header &&
                     method.shape != Shape::Plain;
    return result;
}

} // namespace

Listing listingOfText(const QString& text) {
    return {(text.endsWith('\n') ? text.chopped(1) : text).split('\n'), {}};
}

EditedListing::EditedListing(const Method& method, const QString& text, Order order, const QString& variable)
    : m_method(method), m_order(order), m_variable(variable),
      m_program(parseListing(text, loadListing(method.id, order, variable))) {
    m_listing = listingOfText(text);
    m_listing.labels["start"] = m_program->entry->line;
}

ListingCall EditedListing::call(const Operands& operands, Progress* progress) const {
    return callListing(*m_program, m_listing, m_method, operands, m_order, m_variable, progress);
}

std::optional<Flaw> EditedListing::flawOn(const Operands& operands, Progress* progress) const {
    return flawOf(call(operands, progress), m_method, operands,
                  definedResult(m_method.operation, operands, m_order));
}

Trace EditedListing::record(const Operands& operands, Progress* progress) const {
    ListingCall made = call(operands, progress);
    const DefinedResult wanted = definedResult(m_method.operation, operands, m_order);
    const std::optional<Flaw> flaw = flawOf(made, m_method, operands, wanted);
    RecordedProgram& recorded = made.recorded;
    Trace& trace = recorded.trace;
    for (int step = 0; step < trace.lastStep(); ++step)
        recorded.steps[step].nextLine = trace.steps[step + 1].line;
    for (NodeId node = 0; node < NodeId(trace.nodes.size()); ++node)
        if (recorded.nodes[node].inVariable)
            trace.nodes[node].kind = NodeKind::Header;
    const ResultList result = describeResult(made, m_method);
    checkCancelled(progress);
    placeNodes(recorded, result);
    placePointers(recorded);
    if (trace.outcome.changes)
        trace.expected = wanted.terms;
    if (made.returned)
        trace.closing = flaw ? flaw->say : StepText::tr("On these operands the result is right.");
    narrateProgram(recorded);
    return std::move(trace);
}

} // namespace polystep
