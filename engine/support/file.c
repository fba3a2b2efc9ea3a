#include "support/file.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/blame.h"
#include "support/limits.h"
#include "support/source.h"

enum {
    CHUNK_BYTES = 1 << 16
};

bool file_error(const char *name, GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *raw = g_strdup_printf("%s: error: %s", name, cause);
    g_autofree char *message = printable(raw);
    g_set_error_literal(error, INPUT_ERROR, ERROR_WITH_PLACE, message);
    return false;
}

bool check_file_size(const char *name, guint64 size, GError **error)
{
    return size <= MAX_FILE_BYTES ||
           file_error(name, error, "the file is larger than the limit of %d MiB", MAX_FILE_MIB);
}

static bool system_error(const char *path, GError **error)
{
    int cause = errno;
    bool is_formula =
        cause == ENOENT && g_regex_match_simple("->|^[GFX]+[ (!]|^\\[\\]", path, G_REGEX_RAW, 0);
    return file_error(path, error, "cannot read the file: %s%s", g_strerror(cause),
                      is_formula ? "; a formula is given after -f" : "");
}

static char *read_descriptor(int descriptor, const char *path, gsize *size, GError **error)
{
    struct stat status;
    if (fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) &&
        !check_file_size(path, (guint64)status.st_size, error))
        return NULL;
    g_autoptr(GString) bytes = g_string_new(NULL);
    g_autofree char *chunk = g_malloc(CHUNK_BYTES);
    for (ssize_t count; (count = read(descriptor, chunk, CHUNK_BYTES)) != 0;) {
        if (count < 0 && errno == EINTR)
            continue;
        if (count < 0) {
            system_error(path, error);
            return NULL;
        }
        if (!check_file_size(path, bytes->len + (gsize)count, error))
            return NULL;
        g_string_append_len(bytes, chunk, count);
    }
    *size = bytes->len;
    return g_string_free(g_steal_pointer(&bytes), FALSE);
}

char *read_whole_file(const char *path, gsize *size, GError **error)
{
    if (strcmp(path, "-") == 0)
        return read_descriptor(STDIN_FILENO, path, size, error);
    int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        system_error(path, error);
        return NULL;
    }
    char *bytes = read_descriptor(descriptor, path, size, error);
    close(descriptor);
    return bytes;
}
