/* Single words that people type. The public header declares two more functions of words.c. */
#ifndef SUPPORT_WORDS_H
#define SUPPORT_WORDS_H

#include <glib.h>
#include <shieldsynth.h>

/* "; did you mean 'WORD'?" to end a message with, or "" when no word is close. */
char *suggestion(const char *word, const char *const *words);

/* The user's bytes for a message: printable, and cut short with "..." when they are many. */
char *shortened(const char *text, gsize size);

#endif
