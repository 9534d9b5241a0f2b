#include "tests/bench/gauges.h"

#include <algorithm>
#include <cmath>
#include <malloc.h>

namespace polystep::bench {

double Stopwatch::now() const {
    timespec time = {};
    clock_gettime(m_clock, &time);
    return double(time.tv_sec) * 1e3 + double(time.tv_nsec) / 1e6;
}

double percentile(std::vector<double> samples, double percent) {
    std::ranges::sort(samples);
    return samples.at(size_t(std::ceil(double(samples.size()) * percent / 100)) - 1);
}

double bytesInUse() {
    const struct mallinfo2 info = mallinfo2();
    return double(info.uordblks + info.hblkhd);
}

} // namespace polystep::bench
