/* Text as people save it, into one form. */
#ifndef SUPPORT_DECODE_H
#define SUPPORT_DECODE_H

#include <glib.h>
#include <stdbool.h>

/* Reads UTF-8, UTF-16 or UTF-32, with or without a mark; a byte that is not UTF-8 is taken as
 * Windows-1252, which includes Latin-1. The result is valid UTF-8 without NUL, in which every line
 * ends in \n, the last one too. Non-breaking spaces become plain, and zero-width ones vanish.
 * `name` is for the error; `decoded_size` may be NULL. */
char *decode_text(const char *name, const void *bytes, gsize size, gsize *decoded_size,
                  GError **error);

/* Whether that takes some byte as Windows-1252. */
bool guesses_code_page(const void *bytes, gsize size);

#endif
