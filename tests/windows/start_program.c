/* Starts a program and waits for it. Named explorer.exe, it stands in for a double-click. */
#include <process.h>
#include <stddef.h>

int main(int count, char **arguments) {
  return count == 2 ? (int)_spawnl(_P_WAIT, arguments[1], arguments[1], NULL) : 2;
}
