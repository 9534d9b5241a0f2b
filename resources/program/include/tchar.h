/* A stand-in: text is plain char. */
#pragma once

#define _tmain main
#define _tprintf printf
#define _T(text) text

typedef char TCHAR, _TCHAR;
