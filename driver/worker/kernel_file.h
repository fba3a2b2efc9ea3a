/* The small text files of /proc and /sys. One that cannot be read is empty. */
#ifndef WORKER_KERNEL_FILE_H
#define WORKER_KERNEL_FILE_H

#include <sys/types.h>

enum {
    KERNEL_FILE_BYTES = 16384
};

typedef char KernelText[KERNEL_FILE_BYTES];

/* Both return `text`. The second reads /proc/PID/NAME. */
char *read_kernel_file(const char *path, KernelText text);
char *read_about(pid_t pid, const char *name, KernelText text);

/* The number after `label` in a text or in a file, or 0. */
double number_after(const char *text, const char *label);
double kernel_counter(const char *path, const char *label);

#endif
