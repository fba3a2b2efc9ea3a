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

typedef struct Lexer Lexer;

/* Where the formats differ. */
typedef struct {
    /* The end of the word that starts here; the text itself if none does. */
    const char *(*after_word)(const char *text);
    const char *const *long_symbols; /* ending in NULL; each comes before any that it starts with */
    bool has_line_comments;
    /* Sets the error for a token that stands where `wanted` should, and returns false. */
    bool (*refuse)(const Lexer *lexer, const char *wanted);
} Lexicon;

bool token_is(Token token, const char *text);

/* It stands on one token. Copy it to come back later. */
struct Lexer {
    const Lexicon *lexicon;
    const Source *source;
    GError **error;
    Token previous, token;
    guint offset; /* of the token */
};

Lexer lexer_begin(const Lexicon *lexicon, const Source *source, GError **error);
void lexer_advance(Lexer *lexer);
/* The token after the present one. */
Token lexer_peek(const Lexer *lexer);
bool lexer_is(const Lexer *lexer, const char *text);
/* Advances if the token is `text`. */
bool lexer_accept(Lexer *lexer, const char *text);

/* These two set the error where they return false, as the second always does. */
bool lexer_require(Lexer *lexer, const char *text);
bool lexer_expected(const Lexer *lexer, const char *wanted);

#endif
