/* The engine's handling of text, for programs that have files of their own. */
#include <shieldsynth.h>

#include "support/csv.h"
#include "support/decode.h"
#include "support/file.h"

static char *text_or_error(char *text, const GError *failure, char **error)
{
    if (!text)
        *error = g_strdup(failure->message);
    return text;
}

char *shieldsynth_read_file(const char *path, size_t *size, char **error)
{
    g_autoptr(GError) failure = NULL;
    char *bytes = read_whole_file(path, size, &failure);
    return text_or_error(bytes, failure, error);
}

char *shieldsynth_decode_text(const char *name, const void *bytes, size_t size, char **error)
{
    g_autoptr(GError) failure = NULL;
    char *text = decode_text(name, bytes, size, NULL, &failure);
    return text_or_error(text, failure, error);
}

char *shieldsynth_csv_cell(const char *text)
{
    GString *cell = g_string_new(NULL);
    csv_append_cell(cell, text);
    return g_string_free(cell, FALSE);
}
