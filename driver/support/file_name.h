/* File names for users' text. */
#ifndef SUPPORT_FILE_NAME_H
#define SUPPORT_FILE_NAME_H

#include <glib.h>
#include <stdbool.h>

/* A short name like `text`, a UTF-8 string, that needs no quoting and cannot leave its folder. It
 * differs from all earlier ones in `taken`, a set of strings, even where letter case is ignored. */
char *claim_file_name(GHashTable *taken, const char *text);

/* The name without folder or extension, as UTF-8. */
char *file_stem(const char *path);

/* Whether the file is code for an interpreter, by its extension or its first line. */
bool is_script(const char *path);

#endif
