#include "tests/bench/desk.h"
#include "tests/bench/gauges.h"
#include "tests/bench/workloads.h"
#include "ui/operands/operand_bar.h"
#include "ui/operands/operand_field.h"
#include "ui/watch/run_chart.h"

#include <QApplication>
#include <QKeyEvent>

#include <benchmark/benchmark.h>
#include <random>

namespace polystep::bench {
namespace {

void reportSpread(benchmark::State& state, const std::string& name, const std::vector<double>& samples) {
    state.counters[name + "_p50_ms"] = percentile(samples, 50);
    state.counters[name + "_p99_ms"] = percentile(samples, 99);
}

/// What the GUI thread spends on each frame of the next 30 steps, as they animate at twice the normal speed.
/// A step's first frame includes making the step, and its new caption, code line and curves.
std::vector<double> framesOfSteps(Desk& desk, bool wholeWindow) {
    std::vector<double> frames;
    desk.playback().setSpeedIndex(3);
    const QObject scope;
    if (wholeWindow)
        QObject::connect(&desk.playback(), &Playback::moved, &scope, [&] { desk.window().update(); });
    for (int step = 0; step < 30; ++step) {
        Stopwatch watch(Stopwatch::ThisThread);
        desk.playback().forward();
        while (desk.playback().motion()) {
            const int before = desk.frames();
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
            if (desk.frames() > before)
                frames.push_back(std::exchange(watch, Stopwatch(Stopwatch::ThisThread)).ms());
        }
    }
    return frames;
}

void frame(benchmark::State& state, bool wholeWindow) {
    Desk desk;
    while (state.KeepRunning()) {
        const std::vector<double> small = framesOfSteps(desk, wholeWindow);
        Slide slide = randomSlide("add", 100'000);
        slide.step = 400'000;
        desk.show(slide);
        const std::vector<double> large = framesOfSteps(desk, wholeWindow);
        reportSpread(state, "first", small);
        reportSpread(state, "large", large);
        state.counters["ratio_p50"] = percentile(large, 50) / percentile(small, 50);
        state.counters["ratio_p99"] = percentile(large, 99) / percentile(small, 99);
    }
    state.SetLabel("targets: first p99 8 ms, ratio 2");
}
BENCHMARK_CAPTURE(frame, as_painted, false)->Iterations(1)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(frame, whole_window, true)->Iterations(1)->Unit(benchmark::kMillisecond);

void paused(benchmark::State& state) {
    Desk desk;
    desk.playback().forward();
    Desk::idle(1500);
    const int before = desk.frames();
    while (state.KeepRunning())
        state.counters["cpu_ms"] = msOf(Stopwatch::AllThreads, [] { Desk::idle(3000); });
    state.counters["frames"] = desk.frames() - before;
    state.SetLabel("target: no CPU use");
}
BENCHMARK(paused)->Iterations(1)->Unit(benchmark::kMillisecond);

void showMillionSteps(Desk& desk, const char* method, int terms) {
    desk.show(randomSlide(method, terms));
    if (desk.playback().lastStep() < 1'000'000)
        throw std::logic_error("the run has only " + std::to_string(desk.playback().lastStep()) + " steps");
}

void jump(benchmark::State& state, const char* method, int terms) {
    Desk desk;
    showMillionSteps(desk, method, terms);
    std::mt19937 random(1);
    std::vector<double> jumps;
    while (state.KeepRunning()) {
        const int before = desk.frames();
        jumps.push_back(msOf(Stopwatch::ThisThread, [&] {
            desk.playback().seek(int(random() % desk.playback().lastStep()));
            Desk::draw();
        }));
        if (desk.frames() == before)
            throw std::logic_error("the jump was not drawn");
    }
    reportSpread(state, "jump", jumps);
    state.counters["steps"] = desk.playback().lastStep();
    state.SetLabel("target: 16 ms");
}
BENCHMARK_CAPTURE(jump, add, "add", 125'000)->Iterations(300)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(jump, multiply, "multiply", 130)->Iterations(300)->Unit(benchmark::kMillisecond);

void play(benchmark::State& state) {
    Desk desk;
    showMillionSteps(desk, "add", 125'000);
    desk.playback().setSpeedIndex(int(Playback::speeds.size()) - 1);
    while (state.KeepRunning()) {
        const Stopwatch watch(Stopwatch::Wall);
        desk.playback().setPlaying(true);
        while (desk.playback().step() < 1'000'000)
            Desk::idle(50);
        state.counters["seconds"] = watch.ms() / 1000;
    }
    state.SetLabel("target: 60 s");
}
BENCHMARK(play)->Iterations(1)->Unit(benchmark::kMillisecond);

// From the text to the window with its curves, on all threads.
void tenTimesTheTerms(benchmark::State& state) {
    Desk desk;
    const Slide slides[] = {randomSlide("add", 10'000), randomSlide("add", 100'000)};
    std::vector<double> times[2], bytes[2];
    while (state.KeepRunning())
        for (const int size : {0, 1}) {
            desk.show(firstExample());
            const double before = bytesInUse();
            times[size].push_back(msOf(Stopwatch::AllThreads, [&] { desk.show(slides[size]); }));
            bytes[size].push_back(bytesInUse() - before);
        }
    state.counters["large_ms"] = percentile(times[1], 50);
    state.counters["large_MB"] = percentile(bytes[1], 50) / 1e6;
    state.counters["time_ratio"] = percentile(times[1], 50) / percentile(times[0], 50);
    state.counters["memory_ratio"] = percentile(bytes[1], 50) / percentile(bytes[0], 50);
    state.SetLabel("target: ratios 12");
}
BENCHMARK(tenTimesTheTerms)->Iterations(3)->Unit(benchmark::kMillisecond);

// A digit is typed before A's first coefficient and deleted again, so that every key makes a new run.
void keyPress(benchmark::State& state) {
    Desk desk;
    QWidget* field = desk.workbench().bar().fieldA().focusProxy();
    std::vector<double> cpu, wall;
    while (state.KeepRunning()) {
        const int digit = int(cpu.size() / 2 % 8) + 2;
        QKeyEvent key = cpu.size() % 2 == 0
                            ? QKeyEvent(QEvent::KeyPress, Qt::Key_0 + digit, {}, QString::number(digit))
                            : QKeyEvent(QEvent::KeyPress, Qt::Key_Backspace, {});
        const StagePtr before = desk.view().showing().stage;
        const Stopwatch allThreads(Stopwatch::AllThreads), clock(Stopwatch::Wall);
        QCoreApplication::sendEvent(field, &key);
        while (desk.view().showing().stage == before || !desk.view().chart().settled())
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        Desk::draw();
        cpu.push_back(allThreads.ms());
        wall.push_back(clock.ms());
    }
    reportSpread(state, "cpu", cpu);
    reportSpread(state, "wall", wall);
    state.SetLabel("target: 16 ms");
}
BENCHMARK(keyPress)->Iterations(300)->Unit(benchmark::kMillisecond);

/// The most that the GUI thread spends at one time, on `action` or on what follows from it.
double longestStall(Desk& desk, const std::function<void()>& action) {
    double longest = msOf(Stopwatch::ThisThread, action);
    QTimer waker;
    waker.start(20);
    for (Stopwatch quiet(Stopwatch::Wall); quiet.ms() < 1000;) {
        longest = std::max(longest, msOf(Stopwatch::ThisThread, [] {
                               QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
                           }));
        if (desk.workbench().isBusy() || !desk.view().chart().settled())
            quiet = Stopwatch(Stopwatch::Wall);
    }
    return longest;
}

void stalls(benchmark::State& state) {
    Desk desk;
    const Slide large = randomSlide("add", 100'000);
    const auto show = [&](const Slide& slide) { desk.workbench().showSlide(slide); };
    while (state.KeepRunning()) {
        state.counters["arrives_ms"] = longestStall(desk, [&] { show(large); });
        state.counters["to_end_ms"] = longestStall(desk, [&] { desk.playback().seek(never); });
        state.counters["line_up_ms"] = longestStall(desk, [&] { desk.workbench().setLinedUp(false); });
        state.counters["replaced_ms"] = longestStall(desk, [&] { show(firstExample()); });
        show(large);
        Desk::idle(200);
        state.counters["superseded_ms"] = longestStall(desk, [&] { show(firstExample()); });
    }
}
BENCHMARK(stalls)->Iterations(1)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace polystep::bench
