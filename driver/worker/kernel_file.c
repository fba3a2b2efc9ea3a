#include "worker/kernel_file.h"

#include <fcntl.h>
#include <glib.h>
#include <stdio.h>
#include <unistd.h>

enum {
    PATH_BYTES = 64
};

char *read_kernel_file(const char *path, KernelText text)
{
    size_t size = 0;
    int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file >= 0) {
        for (ssize_t count; (count = read(file, text + size, KERNEL_FILE_BYTES - 1 - size)) > 0;)
            size += (size_t)count;
        close(file);
    }
    text[size] = '\0';
    return text;
}

char *read_about(pid_t pid, const char *name, KernelText text)
{
    char path[PATH_BYTES];
    snprintf(path, sizeof path, "/proc/%d/%s", pid, name);
    return read_kernel_file(path, text);
}

double number_after(const char *text, const char *label)
{
    const char *place = strstr(text, label);
    return place ? g_ascii_strtod(place + strlen(label), NULL) : 0;
}

double kernel_counter(const char *path, const char *label)
{
    KernelText text;
    return number_after(read_kernel_file(path, text), label);
}
