/* A stand-in: programs include it for exit and system. */
#pragma once

#include <stdlib.h>
