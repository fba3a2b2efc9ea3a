/* The tokens of TLSF and of HOA, one at a time. */
#ifndef READERS_TOKENS_H
#define READERS_TOKENS_H

#include "support/source.h"

typedef enum {
    TOKEN_END,
    TOKEN_WORD,
    TOKEN_NUMBER,
    TOKEN_STRING,
    TOKEN_SYMBOL,       /* an operator, a bracket, or a character that is nothing in the format */
    TOKEN_OPEN_COMMENT, /* these two are never closed */
    TOKEN_OPEN_STRING,
} TokenKind;

typedef struct {
    TokenKind kind;
    const char *text; /* in the source */
    gsize size;
} Token;

/* Where the formats differ. */
typedef struct {
    /* The end of the word that starts here; the text itself if none does. */
    const char *(*after_word)(const char *text);
    const char *const *long_symbols; /* ending in NULL; each comes before any that it starts with */
    bool has_line_comments;
} Lexicon;

/* The first token from `text` on, which ends in NUL. */
Token token_at(const Lexicon *lexicon, const char *text);

bool token_is(Token token, const char *text);

#endif
