/* Says whether the console takes colour codes as commands, or would show them as text. */
#include <stdio.h>
#include <windows.h>

int main(void) {
  DWORD mode = 0;
  GetConsoleMode(GetStdHandle(STD_OUTPUT_HANDLE), &mode);
  puts(mode & ENABLE_VIRTUAL_TERMINAL_PROCESSING ? "colours:on" : "colours:off");
  return 0;
}
