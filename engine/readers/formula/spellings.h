/* The operators of LTL, as Spot spells them. */
#ifndef READERS_FORMULA_SPELLINGS_H
#define READERS_FORMULA_SPELLINGS_H

#include <glib.h>
#include <stdbool.h>

typedef enum {
    SPOT_NONE,
    SPOT_IMPLIES,
    SPOT_EQUIVALENT,
    SPOT_OR,
    SPOT_XOR,
    SPOT_AND,
    SPOT_UNTIL,
    SPOT_WEAK_UNTIL,
    SPOT_RELEASE,
    SPOT_STRONG_RELEASE,
    SPOT_NOT,
    SPOT_NEXT,
    SPOT_FINALLY,
    SPOT_GLOBALLY,
    SPOT_IS_FALSE, /* after a signal */
    SPOT_IS_TRUE,
} SpotOperator;

/* Of the operators from `first` to `last`, that with which the text starts, and its size. */
SpotOperator spot_operator_at(const char *text, SpotOperator first, SpotOperator last, gsize *size);

/* Of a binary operator, from 1: the higher, the tighter. */
guint spot_precedence(SpotOperator binary);

/* How many of the text's first bytes are a word that may name a signal without quotes. */
gsize spot_word_size(const char *text);

#endif
