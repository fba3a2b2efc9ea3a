#include "readers/tlsf/lexer.h"

#include <string.h>

#include "readers/common.h"

/* Longer ones first. */
static const char *const LONG_SYMBOLS[] = {
    "<->", "(+)", "(*)", "(-)", "(\\)", "->", "<-", "<=", ">=", "==", "!=", "/=", "&&", "||", ".."};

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

static bool is_word_start(const char *text)
{
    return *text == '_' || *text == '@' || g_unichar_isalpha(g_utf8_get_char(text));
}

static const char *after_word(const char *text)
{
    while (g_ascii_isalnum(*text) || *text == '\'' || is_word_start(text))
        text = g_utf8_next_char(text);
    return text;
}

static const char *after_symbol(const char *text)
{
    for (gsize i = 0; i < G_N_ELEMENTS(LONG_SYMBOLS); i++)
        if (starts_with(text, LONG_SYMBOLS[i]))
            return text + strlen(LONG_SYMBOLS[i]);
    return g_utf8_next_char(text);
}

static Token token_between(TokenKind kind, const char *start, const char *end)
{
    return (Token){kind, start, (gsize)(end - start)};
}

static Token token_starting_at(const char *text)
{
    if (*text == '\0')
        return token_between(TOKEN_END, text, text);
    if (g_ascii_isdigit(*text))
        return token_between(TOKEN_NUMBER, text, text + strspn(text, "0123456789"));
    if (is_word_start(text))
        return token_between(TOKEN_WORD, text, after_word(text));
    if (*text != '"')
        return token_between(TOKEN_SYMBOL, text, after_symbol(text));
    const char *end = after_string(text);
    return end ? token_between(TOKEN_STRING, text, end)
               : token_between(TOKEN_OPEN_STRING, text, text + 1);
}

Token tlsf_token_at(const char *text)
{
    for (;;) {
        if (g_ascii_isspace(*text) || g_unichar_isspace(g_utf8_get_char(text))) {
            text = g_utf8_next_char(text);
        } else if (starts_with(text, "//")) {
            text += strcspn(text, "\n");
        } else if (starts_with(text, "/*")) {
            const char *end = after_nested_comment(text);
            if (!end)
                return token_between(TOKEN_OPEN_COMMENT, text, text + 2);
            text = end;
        } else {
            return token_starting_at(text);
        }
    }
}

bool token_is(Token token, const char *text)
{
    return starts_with(token.text, text) && token.size == strlen(text);
}
