#include "tests/bench/targets.h"

#include <QApplication>

#include <cstdio>

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    if (benchmark::ReportUnrecognizedArguments(argc, argv))
        return 2;
    const QApplication application(argc, argv);
    if (benchmark::RunSpecifiedBenchmarks() == 0)
        return 2;
    for (const std::string& missed : polystep::bench::missedTargets)
        std::printf("MISSED %s\n", missed.c_str());
    return polystep::bench::missedTargets.empty() ? 0 : 1;
}
