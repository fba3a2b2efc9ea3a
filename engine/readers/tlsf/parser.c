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

Token token_after(Token token)
{
    static const char *const symbols[] = {"<->", "(+)", "(*)", "(-)", "(\\)", "->", "<-", "<=",
                                          ">=",  "==",  "!=",  "/=",  "&&",   "||", "..", NULL};
    static const Lexicon tlsf = {after_word, symbols, .has_line_comments = true};
    return token_at(&tlsf, token.text + token.size);
}

guint parser_offset(const Parser *parser)
{
    return (guint)(parser->token.text - parser->source->text);
}

void parser_advance(Parser *parser)
{
    parser->previous = parser->token;
    parser->token = token_after(parser->token);
}

bool parser_accept(Parser *parser, const char *text)
{
    if (!token_is(parser->token, text))
        return false;
    parser_advance(parser);
    return true;
}

bool parser_expect(Parser *parser, const char *text)
{
    if (parser_accept(parser, text))
        return true;
    g_autofree char *quoted = g_strdup_printf("'%s'", text);
    return parser_unexpected(parser, quoted, NULL);
}

bool parser_unexpected(const Parser *parser, const char *wanted, const char *const *words)
{
    const Source *source = parser->source;
    Token token = parser->token;
    guint offset = parser_offset(parser);
    if (token.kind == TOKEN_OPEN_COMMENT)
        return source_error(source, offset, parser->error,
                            "this comment never ends; each /* needs its own */");
    if (token.kind == TOKEN_OPEN_STRING)
        return source_error(source, offset, parser->error, "this text has no closing \"");
    if (token.kind == TOKEN_END) {
        gsize end = (gsize)(parser->previous.text - source->text) + parser->previous.size;
        return source_error(source, end, parser->error, "expected %s, but the file ends", wanted);
    }
    g_autofree char *found = shortened(token.text, token.size);
    g_autofree char *hint =
        words ? suggestion(found, words) : spelling_hint(parser->previous, token);
    return source_error(source, offset, parser->error, "expected %s, but found '%s'%s", wanted,
                        found, hint);
}

Expression *parser_node(Parser *parser, SyntaxKind kind, guint offset)
{
    if (parser->file->expressions->len >= MAX_TLSF_TERMS) {
        fail_at(parser, offset, "more names and operators than the limit of %d", MAX_TLSF_TERMS);
        return NULL;
    }
    Expression *node = g_new(Expression, 1);
    *node = (Expression){.kind = kind, .offset = offset};
    g_ptr_array_add(parser->file->expressions, node);
    return node;
}

Expression *parse_name(Parser *parser, const char *wanted)
{
    if (parser->token.kind != TOKEN_WORD) {
        parser_unexpected(parser, wanted, NULL);
        return NULL;
    }
    Expression *node = parser_node(parser, SYNTAX_NAME, parser_offset(parser));
    if (!node)
        return NULL;
    g_autofree char *name = g_strndup(parser->token.text, parser->token.size);
    node->name = g_string_chunk_insert_const(parser->file->names, name);
    parser_advance(parser);
    return node;
}

bool parse_list(Parser *parser, const char *closing, const Expression **first)
{
    if (parser_accept(parser, closing))
        return true;
    do {
        Expression *member = parse_expression(parser);
        if (!member)
            return false;
        *first = member;
        first = &member->next;
    } while (parser_accept(parser, ","));
    return parser_expect(parser, closing);
}
