/* The files that a pattern names. */
#ifndef SUPPORT_FILE_PATTERN_H
#define SUPPORT_FILE_PATTERN_H

#include <glib.h>

/* The paths, each once, folder by folder. `pattern` follows the plain text `base`, and may hold *,
 * ?, [], {}, and ** for any depth of folders. Fails with the cause alone, as when a folder cannot
 * be read. */
GPtrArray *files_matching(const char *base, const char *pattern, GError **error);

#endif
