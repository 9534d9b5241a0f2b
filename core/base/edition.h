#pragma once

#include <QtGlobal>

namespace polystep {

// What this build of the program has. Qt Charts and Qt SVG show as QT_CHARTS_LIB and QT_SVG_LIB.

#if QT_CONFIG(thread) && !defined(POLYSTEP_NO_THREADS)
#define POLYSTEP_THREADS 1
#else
#define POLYSTEP_THREADS 0
#endif

/// Whether it can run a user's own program under gdb.
#if POLYSTEP_THREADS && defined(Q_OS_UNIX)
#define POLYSTEP_RUNS_PROGRAMS 1
#else
#define POLYSTEP_RUNS_PROGRAMS 0
#endif

#ifdef Q_OS_WASM
constexpr bool inBrowser = true;
#else
constexpr bool inBrowser = false;
#endif

} // namespace polystep
