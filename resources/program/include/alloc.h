/* A stand-in for Turbo C's header for malloc. */
#pragma once

#include <stdlib.h>
