/* A stand-in with the little that console programs use. */
#pragma once

#include <stdlib.h>
#include <string.h>

#define Sleep(milliseconds) ((void)(milliseconds))
#define SetConsoleOutputCP(page) ((void)0)
#define SetConsoleCP(page) ((void)0)
#define SetConsoleTextAttribute(...) ((void)0)
#define SetConsoleCursorPosition(...) ((void)0)
#define SetConsoleTitle(...) ((void)0)
#define SetConsoleTitleA(...) ((void)0)
#define Beep(...) ((void)0)
#define GetStdHandle(which) ((HANDLE)0)
#define STD_OUTPUT_HANDLE (-11)
#define CP_UTF8 65001
#ifndef TRUE
#define TRUE 1
#define FALSE 0
#endif

typedef void* HANDLE;
typedef int BOOL;
typedef unsigned short WORD;
typedef unsigned long DWORD;
typedef struct {
    short X, Y;
} COORD;
enum { FOREGROUND_BLUE = 1, FOREGROUND_GREEN = 2, FOREGROUND_RED = 4, FOREGROUND_INTENSITY = 8 };
