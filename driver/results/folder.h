/* A result folder on disk. Files in it are named by their paths from the folder. */
#ifndef RESULTS_FOLDER_H
#define RESULTS_FOLDER_H

#include "results/journal.h"

/* Opens the journal of a folder that is new, empty or ours, and leaves any other untouched. */
Journal *folder_claim(const char *folder, GError **error);

/* Readers see the old file or the new one, never a part. A file with those bytes is left alone. */
bool folder_write(const char *folder, const char *name, const void *bytes, size_t size,
                  GError **error);

/* Whether `name` lies below `subfolder`, as a name read from a file need not. */
bool is_name_within(const char *name, const char *subfolder);

/* Removes a file, which is in a subfolder, and the folders within that which it leaves empty. */
void folder_remove(const char *folder, const char *name);

#endif
