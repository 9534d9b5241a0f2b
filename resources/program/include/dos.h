/* A stand-in for Turbo C's header for delay. */
#pragma once

#include <conio.h>
