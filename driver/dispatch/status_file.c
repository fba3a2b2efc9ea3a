#include "dispatch/status_file.h"

#include "support/descriptor.h"
#include "support/failure.h"

#include <fcntl.h>
#include <sys/file.h>

int status_file_open(const char *path, int status, GError **error)
{
    int file = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
    if (file >= 0)
        flock(file, LOCK_EX | LOCK_NB);
    if (file >= 0 && status_file_write(file, status, NULL))
        return file;
    fail_with_errno(error, path, "write");
    return -1;
}

/* The text never gets shorter, so a reader never finds the file empty. */
bool status_file_write(int file, int status, GStrv lost)
{
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, "%d %s\n", status, g_get_host_name());
    for (char **host = lost; host && *host; host++)
        g_string_append_printf(text, "%s\n", *host);
    return file < 0 || write_at(file, text->str, text->len, 0);
}
