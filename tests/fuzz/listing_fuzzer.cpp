#include "core/run/run.h"
#include "core/trace/captions.h"

using namespace polystep;

extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size) {
    const QString text = QString::fromUtf8(data, qsizetype(size));
    for (const Method& method : methods()) {
        Job job = jobOf(method, method.examples.front());
        job.listing = text;
        try {
            const Trace trace = recordTrace(job);
            for (int step = std::max(0, trace.lastStep() - 50); step <= trace.lastStep(); ++step)
                if (captionOf(trace, step).isEmpty() || trace.steps[step].line > trace.listing.lines.size())
                    qFatal("Step %d has no caption, or no line.", step);
        } catch (const Refusal&) {
            continue;
        }
    }
    return 0;
}
