/* The tokens of the Hanoi Omega-Automata format. */
#ifndef READERS_HOA_LEXER_H
#define READERS_HOA_LEXER_H

#include "readers/tokens.h"

/* It stands on one token. Copy it to come back later. */
typedef struct {
    const Source *source;
    GError **error;
    Token token;
    gsize start;    /* its offset */
    guint64 number; /* its value, if it is one */
} HoaLexer;

HoaLexer hoa_lexer(const Source *source, GError **error);
void hoa_advance(HoaLexer *lexer);
bool hoa_is(const HoaLexer *lexer, const char *text);
/* Whether the token is a word and its colon, as in "States:". */
bool hoa_is_header(const HoaLexer *lexer);
/* Advances if the token is `text`. */
bool hoa_accept(HoaLexer *lexer, const char *text);
/* The token's text; a string's without its quotes and escapes. */
char *hoa_text(const HoaLexer *lexer);

/* These set the error where they return false. */
bool hoa_expected(const HoaLexer *lexer, const char *what);
bool hoa_require(HoaLexer *lexer, const char *text);
/* Takes the number of one of `count` things, each called a `noun`. */
bool hoa_index(HoaLexer *lexer, const char *noun, guint64 count, guint *index);

#endif
