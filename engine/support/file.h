/* Whole files, and faults that belong to no line of them. */
#ifndef SUPPORT_FILE_H
#define SUPPORT_FILE_H

#include <glib.h>
#include <stdbool.h>

/* The bytes, followed by a NUL, within the limit on size; "-" is standard input. */
char *read_whole_file(const char *path, gsize *size, GError **error);

bool check_file_size(const char *name, guint64 size, GError **error);

/* Sets "name: error: ...", and returns false. */
bool file_error(const char *name, GError **error, const char *format, ...) G_GNUC_PRINTF(3, 4);

#endif
