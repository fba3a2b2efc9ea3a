/* What the parsers of sections and of expressions share. */
#ifndef READERS_TLSF_PARSER_H
#define READERS_TLSF_PARSER_H

#include "readers/tlsf/syntax.h"
#include "readers/tokens.h"

typedef struct {
    Lexer lexer;
    TlsfFile *file;
    guint nesting;
} Parser;

Lexer tlsf_lexer(const Source *source, GError **error);

/* As lexer_expected(), where one of some words is wanted. It offers the nearest. */
bool expected_word(const Lexer *lexer, const char *wanted, const char *const *words);

/* The functions from here on return NULL after an error. */
Expression *parser_node(Parser *parser, SyntaxKind kind, guint offset);
Expression *parse_name(Parser *parser, const char *wanted);
Expression *parse_expression(Parser *parser);

/* Expressions with commas between them, then `closing`. */
bool parse_list(Parser *parser, const char *closing, const Expression **first);

#endif
