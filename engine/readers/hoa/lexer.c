#include "readers/hoa/lexer.h"

#include "readers/common.h"

/* An alias has its @, and a header its colon. */
static const char *after_word(const char *text)
{
    if (*text != '@' && *text != '_' && !g_ascii_isalpha(*text))
        return text;
    const char *end = text + 1;
    while (g_ascii_isalnum(*end) || *end == '_' || *end == '-' || *end == '.')
        end++;
    return end + (*text != '@' && *end == ':');
}

static bool refuse(const Lexer *lexer, const char *wanted)
{
    if (lexer_is(lexer, "--ABORT--"))
        return fail_at(lexer, lexer->offset, "the tool that wrote this automaton gave up on it");
    return expected_at(lexer->source, lexer->offset, lexer->error, wanted);
}

Lexer hoa_lexer(const Source *source, GError **error)
{
    static const char *const markers[] = {"--BODY--", "--END--", "--ABORT--", NULL};
    static const Lexicon hoa = {after_word, markers, .has_line_comments = false, refuse};
    return lexer_begin(&hoa, source, error);
}

bool hoa_is_header(const Lexer *lexer)
{
    return lexer->token.kind == TOKEN_WORD && lexer->token.text[lexer->token.size - 1] == ':';
}

char *hoa_text(const Lexer *lexer)
{
    const char *text = lexer->token.text;
    if (lexer->token.kind != TOKEN_STRING)
        return g_strndup(text, lexer->token.size);
    GString *content = g_string_new(NULL);
    for (gsize at = 1; at + 1 < lexer->token.size; at++) {
        at += text[at] == '\\';
        g_string_append_c(content, text[at]);
    }
    return g_string_free(content, FALSE);
}

static bool take_number(Lexer *lexer, const char *article, const char *noun, guint64 *number)
{
    if (scan_number(lexer->source, &(gsize){lexer->offset}, number)) {
        lexer_advance(lexer);
        return true;
    }
    g_autofree char *wanted = g_strconcat("the number of ", article, noun, NULL);
    return lexer_expected(lexer, wanted);
}

bool hoa_index(Lexer *lexer, const char *noun, guint count, guint *index)
{
    guint offset = lexer->offset;
    guint64 number = 0;
    if (!take_number(lexer, "one ", noun, &number))
        return false;
    *index = (guint)number;
    return number < count ||
           fail_at(lexer, offset, "there is no such %s: they are numbered from 0, and below %u",
                   noun, count);
}

bool hoa_count(Lexer *lexer, const char *plural, guint limit, guint *count)
{
    guint offset = lexer->offset;
    guint64 number = 0;
    if (!take_number(lexer, "", plural, &number))
        return false;
    *count = (guint)number;
    return number <= limit || fail_at(lexer, offset, "more %s than the limit of %u", plural, limit);
}
