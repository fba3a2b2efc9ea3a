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

Token token_at(const Lexicon *lexicon, const char *text)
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
