/* Single words that people type. */
#ifndef SUPPORT_WORDS_H
#define SUPPORT_WORDS_H

#include <glib.h>
#include <stdbool.h>

/* Which of `words`, ending in NULL, was probably meant; NULL when none is close. */
const char *nearest_word(const char *word, const char *const *words);

/* "; did you mean 'WORD'?" to end a message with, or "" when no word is close. */
char *suggestion(const char *word, const char *const *words);

/* Reads true, false, yes, no, on, off, 1 or 0, in any case and with any space around. */
bool parse_switch(const char *text, bool *value);

/* The user's bytes for a message: printable, and cut short with "..." when they are many. */
char *shortened(const char *text, gsize size);

#endif
