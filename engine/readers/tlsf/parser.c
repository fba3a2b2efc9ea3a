#include "readers/tlsf/parser.h"

#include <string.h>

#include "readers/tlsf/hints.h"
#include "support/limits.h"
#include "support/words.h"

static const char *after_word(const char *text)
{
    while (*text == '_' || *text == '@' || g_unichar_isalpha(g_utf8_get_char(text))) {
        text = g_utf8_next_char(text);
        text += strspn(text, G_CSET_DIGITS "'");
    }
    return text;
}

static bool refuse_with_hint(const Lexer *lexer, const char *wanted, const char *const *words)
{
    Token token = lexer->token;
    if (token.kind == TOKEN_END) {
        gsize end = (gsize)(lexer->previous.text - lexer->source->text) + lexer->previous.size;
        return fail_at(lexer, end, "expected %s, but the file ends", wanted);
    }
    g_autofree char *found = shortened(token.text, token.size);
    g_autofree char *hint =
        words ? suggestion(found, words) : spelling_hint(lexer->previous, token);
    return fail_at(lexer, lexer->offset, "expected %s, but found '%s'%s", wanted, found, hint);
}

static bool refuse(const Lexer *lexer, const char *wanted)
{
    return refuse_with_hint(lexer, wanted, NULL);
}

bool expected_word(const Lexer *lexer, const char *wanted, const char *const *words)
{
    return lexer->token.kind >= TOKEN_OPEN_COMMENT ? lexer_expected(lexer, wanted)
                                                   : refuse_with_hint(lexer, wanted, words);
}

Lexer tlsf_lexer(const Source *source, GError **error)
{
    static const char *const symbols[] = {"<->", "(+)", "(*)", "(-)", "(\\)", "->", "<-", "<=",
                                          ">=",  "==",  "!=",  "/=",  "&&",   "||", "..", NULL};
    static const Lexicon tlsf = {after_word, symbols, .has_line_comments = true, refuse};
    return lexer_begin(&tlsf, source, error);
}

Expression *parser_node(Parser *parser, SyntaxKind kind, guint offset)
{
    if (parser->file->expressions->len >= MAX_TLSF_TERMS) {
        fail_at(&parser->lexer, offset, "more names and operators than the limit of %d",
                MAX_TLSF_TERMS);
        return NULL;
    }
    Expression *node = g_new(Expression, 1);
    *node = (Expression){.kind = kind, .offset = offset};
    g_ptr_array_add(parser->file->expressions, node);
    return node;
}

Expression *parse_name(Parser *parser, const char *wanted)
{
    if (parser->lexer.token.kind != TOKEN_WORD) {
        lexer_expected(&parser->lexer, wanted);
        return NULL;
    }
    Expression *node = parser_node(parser, SYNTAX_NAME, parser->lexer.offset);
    if (!node)
        return NULL;
    g_autofree char *name = g_strndup(parser->lexer.token.text, parser->lexer.token.size);
    node->name = g_string_chunk_insert_const(parser->file->names, name);
    lexer_advance(&parser->lexer);
    return node;
}

bool parse_list(Parser *parser, const char *closing, const Expression **first)
{
    if (lexer_accept(&parser->lexer, closing))
        return true;
    do {
        Expression *member = parse_expression(parser);
        if (!member)
            return false;
        *first = member;
        first = &member->next;
    } while (lexer_accept(&parser->lexer, ","));
    return lexer_require(&parser->lexer, closing);
}
