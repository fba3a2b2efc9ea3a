/* The tokens of the Hanoi Omega-Automata format. */
#ifndef READERS_HOA_LEXER_H
#define READERS_HOA_LEXER_H

#include "readers/tokens.h"

Lexer hoa_lexer(const Source *source, GError **error);
/* Whether the token is a word and its colon, as in "States:". */
bool hoa_is_header(const Lexer *lexer);
/* The token's text; a string's without its quotes and escapes. */
char *hoa_text(const Lexer *lexer);

/* Takes the number of one of `count` things, each called a `noun`. */
bool hoa_index(Lexer *lexer, const char *noun, guint count, guint *index);
/* Takes how many there are of some things. */
bool hoa_count(Lexer *lexer, const char *plural, guint limit, guint *count);

#endif
