#include "readers/hoa/lexer.h"

#include "readers/common.h"

HoaLexer hoa_lexer(const Source *source, GError **error)
{
    HoaLexer lexer = {.source = source, .error = error, .token = {.text = source->text}};
    hoa_advance(&lexer);
    return lexer;
}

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

void hoa_advance(HoaLexer *lexer)
{
    static const char *const markers[] = {"--BODY--", "--END--", "--ABORT--", NULL};
    static const Lexicon hoa = {after_word, markers, .has_line_comments = false};
    lexer->token = token_at(&hoa, lexer->token.text + lexer->token.size);
    lexer->start = (gsize)(lexer->token.text - lexer->source->text);
    scan_number(lexer->source, &(gsize){lexer->start}, &lexer->number);
}

bool hoa_is(const HoaLexer *lexer, const char *text)
{
    return token_is(lexer->token, text);
}

bool hoa_is_header(const HoaLexer *lexer)
{
    return lexer->token.kind == TOKEN_WORD && lexer->token.text[lexer->token.size - 1] == ':';
}

bool hoa_accept(HoaLexer *lexer, const char *text)
{
    bool is_there = hoa_is(lexer, text);
    if (is_there)
        hoa_advance(lexer);
    return is_there;
}

char *hoa_text(const HoaLexer *lexer)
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

bool hoa_expected(const HoaLexer *lexer, const char *what)
{
    const Source *source = lexer->source;
    if (lexer->token.kind >= TOKEN_OPEN_COMMENT)
        return source_error(source, lexer->start, lexer->error, "this %s is never closed",
                            lexer->token.kind == TOKEN_OPEN_STRING ? "string" : "comment");
    if (hoa_is(lexer, "--ABORT--"))
        return source_error(source, lexer->start, lexer->error,
                            "the tool that wrote this automaton gave up on it");
    return expected_at(source, lexer->start, lexer->error, what);
}

bool hoa_require(HoaLexer *lexer, const char *text)
{
    if (hoa_accept(lexer, text))
        return true;
    g_autofree char *what = g_strdup_printf("'%s'", text);
    return hoa_expected(lexer, what);
}

bool hoa_index(HoaLexer *lexer, const char *noun, guint64 count, guint *index)
{
    if (lexer->token.kind != TOKEN_NUMBER) {
        g_autofree char *what = g_strdup_printf("the number of one %s", noun);
        return hoa_expected(lexer, what);
    }
    if (lexer->number >= count)
        return fail_at(lexer, lexer->start,
                       "there is no such %s: they are numbered from 0, and below "
                       "%" G_GUINT64_FORMAT,
                       noun, count);
    *index = (guint)lexer->number;
    hoa_advance(lexer);
    return true;
}
