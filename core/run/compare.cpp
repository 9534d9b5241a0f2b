#include "core/run/compare.h"

namespace polystep {

StorageSize storageSizeOf(const Polynomial& terms, Storage storage) {
    struct CRecord {
        double coef;
        int exp;
    };
    struct CNode {
        double coef;
        int exp;
        CNode* next;
    };
    const auto count = qint64(terms.size());
    if (storage != Storage::Dense)
        return {count, count * qint64(storage == Storage::List ? sizeof(CNode) : sizeof(CRecord))};
    if (terms.empty())
        return {};
    const auto [lowest, highest] = std::ranges::minmax_element(terms, {}, &Term::exp);
    if (lowest->exp < 0)
        return {.possible = false};
    return {highest->exp + 1, (highest->exp + 1) * qint64(sizeof(double))};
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
