/* The driver's one error convention: a GError whose message is ready to be printed. */
#ifndef SUPPORT_FAILURE_H
#define SUPPORT_FAILURE_H

#include <glib.h>
#include <stdbool.h>

/* Each returns false, so that a caller can return what it returns. */

/* "place: error: cause" */
bool fail_in(GError **error, const char *place, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* "path: error: cannot action: " and the text of errno. */
bool fail_with_errno(GError **error, const char *path, const char *action);

/* Takes over a finished message, such as an error of the library's. */
bool fail_with_message(GError **error, char *message);

/* "did you mean 'x'?" when one of `words`, ending in NULL, is close; else a list of them all. */
char *suggest_word(const char *word, const char *const *words);

#endif
