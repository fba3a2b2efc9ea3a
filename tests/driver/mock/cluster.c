/* Preloaded, this stands in for a cluster's file system and kernel. A variable turns on each part:
 *
 * MOCK_NO_FLOCK       flock() is missing, as on Lustre without its option
 * MOCK_STALE_EVERY=N  every Nth rename() finds a stale handle
 * MOCK_RENAME_US=N    a rename() takes that many microseconds
 * MOCK_VMSTAT=FILE    the kernel's counters are read from there */
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/syscall.h>
#include <unistd.h>

__attribute__((constructor)) static void spare_child_programs(void)
{
    unsetenv("LD_PRELOAD");
}

static long number_in(const char *variable)
{
    const char *text = getenv(variable);
    return text ? strtol(text, NULL, 10) : 0;
}

int flock(int fd, int operation)
{
    if (!getenv("MOCK_NO_FLOCK"))
        return (int)syscall(SYS_flock, fd, operation);
    errno = ENOSYS;
    return -1;
}

int rename(const char *old, const char *new)
{
    static _Atomic long calls;
    long period = number_in("MOCK_STALE_EVERY");
    if (period > 0 && ++calls % period == 0) {
        errno = ESTALE;
        return -1;
    }
    usleep((useconds_t)number_in("MOCK_RENAME_US"));
    return renameat(AT_FDCWD, old, AT_FDCWD, new);
}

int open(const char *file, int oflag, ...)
{
    va_list rest;
    va_start(rest, oflag);
    mode_t mode = oflag & O_CREAT ? va_arg(rest, mode_t) : 0;
    va_end(rest);
    const char *vmstat = getenv("MOCK_VMSTAT");
    return openat(AT_FDCWD, vmstat && strcmp(file, "/proc/vmstat") == 0 ? vmstat : file, oflag,
                  mode);
}
