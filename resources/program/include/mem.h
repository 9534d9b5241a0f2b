/* A stand-in for Turbo C's header for memcpy. */
#pragma once

#include <string.h>
