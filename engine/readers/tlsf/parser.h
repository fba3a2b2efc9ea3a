/* What the parsers of sections and of expressions share. */
#ifndef READERS_TLSF_PARSER_H
#define READERS_TLSF_PARSER_H

#include "readers/tlsf/syntax.h"
#include "readers/tokens.h"

typedef struct {
    const Source *source;
    TlsfFile *file;
    Token previous;
    Token token;
    guint nesting;
    GError **error;
} Parser;

Token token_after(Token token);

guint parser_offset(const Parser *parser);
void parser_advance(Parser *parser);
/* Passes the token if it is `text`. */
bool parser_accept(Parser *parser, const char *text);
bool parser_expect(Parser *parser, const char *text);
/* Says that `wanted` should stand here, and returns false. `words` may be NULL. */
bool parser_unexpected(const Parser *parser, const char *wanted, const char *const *words);

/* The functions from here on return NULL after an error. */
Expression *parser_node(Parser *parser, SyntaxKind kind, guint offset);
Expression *parse_name(Parser *parser, const char *wanted);
Expression *parse_expression(Parser *parser);

/* Expressions with commas between them, then `closing`. */
bool parse_list(Parser *parser, const char *closing, const Expression **first);

#endif
