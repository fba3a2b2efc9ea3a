/* One file's new contents, put in place atomically, in a way that can be undone.
 * g_file_set_contents() has no way back, which several files that change together need. */
#ifndef CLI_REPLACEMENT_H
#define CLI_REPLACEMENT_H

#include <glib.h>
#include <stdbool.h>

typedef struct {
    char *path;  /* as the user wrote it */
    char *place; /* absolute, with links followed, so that they stay links */
    GBytes *contents;
    char *draft;  /* the new contents beside `place`, once written */
    char *backup; /* the old contents, while the swap can be undone */
    bool is_swapped;
} Replacement;

/* Touches nothing, but fails where the file could not be written. */
Replacement *replacement_new(const char *path, char **error);

/* The steps, in order. */
bool replacement_write(Replacement *replacement, char **error);
bool replacement_swap_in(Replacement *replacement, char **error);
void replacement_keep(Replacement *replacement);

/* Unless it was kept, leaves the folder as it was found. */
void replacement_free(Replacement *replacement);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Replacement, replacement_free)

#endif
