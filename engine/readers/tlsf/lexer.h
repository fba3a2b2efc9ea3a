/* The tokens of TLSF, one at a time. */
#ifndef READERS_TLSF_LEXER_H
#define READERS_TLSF_LEXER_H

#include "support/source.h"

typedef enum {
    TOKEN_END,
    TOKEN_WORD,
    TOKEN_NUMBER,
    TOKEN_STRING,
    TOKEN_SYMBOL, /* an operator, a bracket, or a character that is nothing in TLSF */
    TOKEN_OPEN_COMMENT,
    TOKEN_OPEN_STRING,
} TokenKind;

typedef struct {
    TokenKind kind;
    const char *text; /* in the source */
    gsize size;
} Token;

/* The first token from `text` on, which ends in NUL. */
Token tlsf_token_at(const char *text);

static inline Token token_after(Token token)
{
    return tlsf_token_at(token.text + token.size);
}

bool token_is(Token token, const char *text);

#endif
