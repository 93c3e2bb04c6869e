/* Preloaded, this makes the file system seem another: FAKE_FS_TYPE is statfs's answer, FAKE_LOCK_ERRNO that of every
   lock, and FAKE_DLOPEN_ERROR the loader's to SQLite's binary. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/vfs.h>

#define REAL(name) ((__typeof__(&name))dlsym(RTLD_NEXT, #name))

int statfs64(const char *path, struct statfs64 *answer) {
  int status = REAL(statfs64)(path, answer);
  if (getenv("FAKE_FS_TYPE")) answer->f_type = strtol(getenv("FAKE_FS_TYPE"), NULL, 0);
  return status;
}

int fcntl64(int file, int command, ...) {
  va_list rest;
  va_start(rest, command);
  void *argument = va_arg(rest, void *);
  va_end(rest);
  if (getenv("FAKE_LOCK_ERRNO") && (command == F_SETLK || command == F_GETLK)) {
    errno = atoi(getenv("FAKE_LOCK_ERRNO"));
    return -1;
  }
  return REAL(fcntl64)(file, command, argument);
}

static char *complaint;

void *dlopen(const char *path, int flags) {
  complaint = path && strstr(path, "better-sqlite3") ? getenv("FAKE_DLOPEN_ERROR") : NULL;
  return complaint ? NULL : REAL(dlopen)(path, flags);
}

char *dlerror(void) { return complaint ? complaint : REAL(dlerror)(); }
