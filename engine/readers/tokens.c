#include "readers/tokens.h"

#include <string.h>

#include "readers/common.h"

static bool starts_with(const char *text, const char *start)
{
    return text[0] == start[0] && strncmp(text, start, strlen(start)) == 0;
}

static const char *after_string(const char *text)
{
    for (text++; *text != '"'; text++) {
        if (*text == '\\')
            text++;
        if (*text == '\0')
            return NULL;
    }
    return text + 1;
}

static const char *after_symbol(const Lexicon *lexicon, const char *text)
{
    for (const char *const *symbol = lexicon->long_symbols; *symbol; symbol++)
        if (starts_with(text, *symbol))
            return text + strlen(*symbol);
    return g_utf8_next_char(text);
}

static Token token_between(TokenKind kind, const char *start, const char *end)
{
    return (Token){kind, start, (gsize)(end - start)};
}

static Token token_starting_at(const Lexicon *lexicon, const char *text)
{
    if (*text == '\0')
        return token_between(TOKEN_END, text, text);
    if (g_ascii_isdigit(*text))
        return token_between(TOKEN_NUMBER, text, text + strspn(text, "0123456789"));
    const char *end = lexicon->after_word(text);
    if (end > text)
        return token_between(TOKEN_WORD, text, end);
    if (*text != '"')
        return token_between(TOKEN_SYMBOL, text, after_symbol(lexicon, text));
    end = after_string(text);
    return end ? token_between(TOKEN_STRING, text, end)
               : token_between(TOKEN_OPEN_STRING, text, text + 1);
}

/* The first token from `text` on. */
static Token token_at(const Lexicon *lexicon, const char *text)
{
    for (;;) {
        if (g_ascii_isspace(*text) || g_unichar_isspace(g_utf8_get_char(text))) {
            text = g_utf8_next_char(text);
        } else if (lexicon->has_line_comments && starts_with(text, "//")) {
            text += strcspn(text, "\n");
        } else if (starts_with(text, "/*")) {
            const char *end = after_nested_comment(text);
            if (!end)
                return token_between(TOKEN_OPEN_COMMENT, text, text + 2);
            text = end;
        } else {
            return token_starting_at(lexicon, text);
        }
    }
}

bool token_is(Token token, const char *text)
{
    return starts_with(token.text, text) && token.size == strlen(text);
}

Lexer lexer_begin(const Lexicon *lexicon, const Source *source, GError **error)
{
    Lexer lexer = {lexicon, source, error, .token = {.text = source->text}};
    lexer_advance(&lexer);
    return lexer;
}

Token lexer_peek(const Lexer *lexer)
{
    return token_at(lexer->lexicon, lexer->token.text + lexer->token.size);
}

void lexer_advance(Lexer *lexer)
{
    lexer->previous = lexer->token;
    lexer->token = lexer_peek(lexer);
    lexer->offset = (guint)(lexer->token.text - lexer->source->text);
}

bool lexer_is(const Lexer *lexer, const char *text)
{
    return token_is(lexer->token, text);
}

bool lexer_accept(Lexer *lexer, const char *text)
{
    bool is_there = lexer_is(lexer, text);
    if (is_there)
        lexer_advance(lexer);
    return is_there;
}

bool lexer_require(Lexer *lexer, const char *text)
{
    if (lexer_accept(lexer, text))
        return true;
    g_autofree char *quoted = g_strdup_printf("'%s'", text);
    return lexer_expected(lexer, quoted);
}

bool lexer_expected(const Lexer *lexer, const char *wanted)
{
    if (lexer->token.kind == TOKEN_OPEN_COMMENT)
        return fail_at(lexer, lexer->offset,
                       "this comment is never closed; each /* needs its own */");
    if (lexer->token.kind == TOKEN_OPEN_STRING)
        return fail_at(lexer, lexer->offset, "this string is never closed; it needs a second \"");
    return lexer->lexicon->refuse(lexer, wanted);
}
