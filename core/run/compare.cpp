#include "core/run/compare.h"

namespace polystep {

StorageSize storageSizeOf(const Polynomial& terms, Storage storage) {
    // The sizes on a 64-bit machine, whichever this one is: a double, an int with its padding, and a pointer.
    constexpr qint64 coefBytes = 8, recordBytes = 16, nodeBytes = 24;
    const auto count = qint64(terms.size());
    if (storage != Storage::Dense)
        return {count, count * (storage == Storage::List ? nodeBytes : recordBytes)};
    if (terms.empty())
        return {};
    const auto [lowest, highest] = std::ranges::minmax_element(terms, {}, &Term::exp);
    if (lowest->exp < 0)
        return {.possible = false};
    return {highest->exp + 1, (highest->exp + 1) * coefBytes};
}

std::vector<MethodWork> compareMethods(const Job& job, Progress* progress) {
    std::vector<MethodWork> rows;
    Job each = job;
    for (const Method& method : methods()) {
        if (method.operation != job.method->operation)
            continue;
        MethodWork& row = rows.emplace_back();
        row.method = each.method = &method;
        try {
            const Trace trace = recordTrace(each, progress);
            row.steps = trace.lastStep();
            row.counts = State(trace, row.steps).counts();
        } catch (const Refusal& refusal) {
            row.refusal = refusal.message();
        }
    }
    return rows;
}

} // namespace polystep
