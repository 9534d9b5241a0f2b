#include "core/base/refusal.h"
#include "core/run/trace_json.h"
#include "core/run/trace_text.h"
#include "core/trace/state.h"
#include "tests/bench/gauges.h"
#include "tests/bench/plain_lists.h"
#include "tests/bench/targets.h"
#include "tests/bench/workloads.h"

#include <benchmark/benchmark.h>

namespace polystep::bench {
namespace {

using PlainMethod = PlainList (*)(const PlainList&, const PlainList&);

// Both sides build the operand lists, run, and free everything. They take turns, so that they meet the same
// machine.
void recording(benchmark::State& state, const char* method, int terms, PlainMethod plain, int divisor,
               double target) {
    Job job = jobOf(randomSlide(method, terms));
    for (Polynomial* operand : {&job.a.terms, &job.b.terms})
        for (Term& term : *operand)
            term.coef /= divisor;
    const auto runPlain = [&] { return plain(PlainList(job.a.terms), PlainList(job.b.terms)); };
    if (runPlain().terms() != finalResult(recordTrace(job)))
        throw std::logic_error("the plain method and the recorded one disagree");
    std::vector<double> recorded, bare;
    while (state.KeepRunning()) {
        bare.push_back(msOf(Stopwatch::ThisThread, runPlain));
        recorded.push_back(msOf(Stopwatch::ThisThread, [&] { recordTrace(job); }));
    }
    state.counters["recorded_ms"] = percentile(recorded, 50);
    state.counters["plain_ms"] = percentile(bare, 50);
    state.counters["ratio"] = percentile(recorded, 50) / percentile(bare, 50);
    atMost(state, std::string("recording ") + method, "ratio", target);
}
BENCHMARK_CAPTURE(recording, add, "add", 100'000, plainAdd, 1, 7)
    ->Iterations(15)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(recording, add_fractions, "add", 100'000, plainAdd, 21, 7)
    ->Iterations(9)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(recording, multiply, "multiply", 100, plainMultiply, 1, 13)
    ->Iterations(31)
    ->Unit(benchmark::kMillisecond);

// The heap itself is the operands and the result as plain lists. Room that is reserved but unused counts.
void memory(benchmark::State& state, const char* method, int terms) {
    const Job job = jobOf(randomSlide(method, terms));
    while (state.KeepRunning()) {
        const double before = bytesInUse();
        const Trace trace = recordTrace(job);
        const double recorded = bytesInUse() - before;
        const Polynomial result = finalResult(trace);
        const double beforeLists = bytesInUse();
        const PlainList lists[] = {PlainList(job.a.terms), PlainList(job.b.terms), PlainList(result)};
        state.counters["steps"] = trace.lastStep();
        state.counters["bytes_a_step"] = (recorded - (bytesInUse() - beforeLists)) / trace.lastStep();
    }
    atMost(state, std::string("memory ") + method, "bytes_a_step", 200);
}
BENCHMARK_CAPTURE(memory, add, "add", 100'000)->Iterations(1)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(memory, multiply, "multiply", 100)->Iterations(1)->Unit(benchmark::kMillisecond);

void refusal(benchmark::State& state, const char* method, int terms) {
    const Job job = jobOf(randomSlide(method, terms));
    while (state.KeepRunning()) {
        try {
            recordTrace(job);
            throw std::logic_error("the run was not refused");
        } catch (const Refusal& refused) {
            state.SetLabel(refused.what());
        }
    }
}
BENCHMARK_CAPTURE(refusal, build, "build", 200'000)->Iterations(3)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(refusal, multiply_insert, "multiply-insert", 300)
    ->Iterations(3)
    ->Unit(benchmark::kMillisecond);

void streaming(benchmark::State& state, bool json) {
    const Trace trace = recordTrace(jobOf(randomSlide("add", 10'000)));
    const auto discard = [](const auto& text) { benchmark::DoNotOptimize(text.size()); };
    while (state.KeepRunning())
        json ? writeTraceJson(trace, discard) : writeTraceText(trace, discard);
    state.counters["steps"] = {double(trace.lastStep()), benchmark::Counter::kIsIterationInvariantRate};
}
BENCHMARK_CAPTURE(streaming, text, false)->Iterations(1)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(streaming, json, true)->Iterations(1)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace polystep::bench
