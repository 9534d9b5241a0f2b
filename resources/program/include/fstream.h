/* A stand-in for the header of compilers from before namespaces. */
#pragma once

#include <fstream>
#include <iostream.h>
