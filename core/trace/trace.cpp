#include "core/trace/trace.h"

namespace polystep {

std::span<const Event> Trace::eventsOf(int step) const {
    return {events.data() + (step == 0 ? 0 : steps[step - 1].eventEnd), events.data() + steps[step].eventEnd};
}

std::span<const CaptionArg> Trace::argsOf(int step) const {
    return {args.data() + (step == 0 ? 0 : steps[step - 1].argEnd), args.data() + steps[step].argEnd};
}

int Trace::phaseAt(int step) const {
    return std::max(0, int(std::ranges::upper_bound(phases, step, {}, &Phase::first) - phases.begin()) - 1);
}

int Trace::roundAfter(int step) const {
    const auto next = std::ranges::upper_bound(roundEnds, step);
    return next == roundEnds.end() ? lastStep() : *next;
}

int Trace::roundBefore(int step) const {
    const auto next = std::ranges::lower_bound(roundEnds, step);
    return next == roundEnds.begin() ? 0 : *(next - 1);
}

const ArrayInfo& Trace::arrayOf(NodeId cell) const {
    return *std::ranges::find_if(arrays, [cell](const ArrayInfo& a) { return cell < a.first + a.length; });
}

std::optional<Fault> Trace::fatalFault() const {
    if (faults.empty() || faults.back().fault == Fault::Leak)
        return std::nullopt;
    return faults.back().fault;
}

const char* faultId(Fault fault) {
    constexpr std::array ids = {"null-dereference", "unset-pointer", "use-after-free", "double-free", "leak",
                                "endless-loop",     "crash"};
    return ids[size_t(fault)];
}

} // namespace polystep
