/* A stand-in: nothing waits for a key, and nothing clears the screen. */
#pragma once

#ifdef __cplusplus
extern "C" {
#endif
int getch(void);
int _getch(void);
int getche(void);
int _getche(void);
int kbhit(void);
int _kbhit(void);
int clrscr(void);
int gotoxy(int x, int y);
int textcolor(int colour);
int textbackground(int colour);
int delay(int milliseconds);
int flushall(void);
#ifdef __cplusplus
}
#endif

#define cprintf printf
