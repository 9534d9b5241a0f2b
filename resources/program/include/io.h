/* A stand-in for Microsoft's header for files. */
#pragma once

#include <stdio.h>
