#pragma once

#include <QtGlobal>

namespace polystep {

// What this build of the program can do.

#if QT_CONFIG(thread) && !defined(POLYSTEP_NO_THREADS)
#define POLYSTEP_THREADS 1
#else
#define POLYSTEP_THREADS 0
#endif

} // namespace polystep
