/* A stand-in with the little that console programs use. */
#pragma once

#include <stdlib.h>
#include <string.h>

#define Sleep(milliseconds) ((void)(milliseconds))
#define SetConsoleOutputCP(page) ((void)0)
#define SetConsoleCP(page) ((void)0)
