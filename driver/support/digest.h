/* SHA-256 digests, in hexadecimal. */
#ifndef SUPPORT_DIGEST_H
#define SUPPORT_DIGEST_H

#include <glib.h>

/* Adds the text with its end, so that "ab", "c" differs from "a", "bc". */
void digest_text(GChecksum *digest, const char *text);

/* NULL, with errno set, when the file cannot be read. */
char *digest_of_file(const char *path);

#endif
