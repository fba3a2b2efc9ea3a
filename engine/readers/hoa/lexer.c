#include "readers/hoa/lexer.h"

#include <string.h>

#include "readers/common.h"

HoaLexer hoa_lexer(const Source *source, GError **error)
{
    HoaLexer lexer = {.source = source, .error = error};
    hoa_advance(&lexer);
    return lexer;
}

static gsize word_end(const char *text, gsize at)
{
    while (g_ascii_isalnum(text[at]) || text[at] == '_' || text[at] == '-' || text[at] == '.')
        at++;
    return at;
}

static HoaTokenKind scan_string(HoaLexer *lexer)
{
    const char *text = lexer->source->text;
    for (lexer->end++; text[lexer->end] != '"'; lexer->end++) {
        lexer->end += text[lexer->end] == '\\';
        if (text[lexer->end] == '\0')
            return HOA_UNCLOSED;
    }
    lexer->end++;
    return HOA_STRING;
}

static HoaTokenKind scan_token(HoaLexer *lexer)
{
    static const char *const markers[] = {"--BODY--", "--END--", "--ABORT--"};
    const char *text = lexer->source->text;
    const char *first = text + lexer->start;
    if (*first == '\0')
        return HOA_END_OF_FILE;
    if (scan_number(lexer->source, &lexer->end, &lexer->number))
        return HOA_NUMBER;
    if (*first == '"')
        return scan_string(lexer);
    if (*first == '@') {
        lexer->end = word_end(text, lexer->start + 1);
        return HOA_ALIAS;
    }
    if (g_ascii_isalpha(*first) || *first == '_') {
        lexer->end = word_end(text, lexer->start);
        bool is_header = text[lexer->end] == ':';
        lexer->end += is_header;
        return is_header ? HOA_HEADER : HOA_WORD;
    }
    for (gsize i = 0; i < G_N_ELEMENTS(markers) && *first == '-'; i++)
        if (strncmp(first, markers[i], strlen(markers[i])) == 0) {
            lexer->end += strlen(markers[i]);
            return HOA_MARKER;
        }
    lexer->end += (gsize)(g_utf8_next_char(first) - first);
    return HOA_SYMBOL;
}

void hoa_advance(HoaLexer *lexer)
{
    const char *text = lexer->source->text;
    for (;;) {
        while (g_ascii_isspace(text[lexer->end]))
            lexer->end++;
        lexer->start = lexer->end;
        if (text[lexer->end] != '/' || text[lexer->end + 1] != '*')
            break;
        if (!skip_nested_comment(lexer->source, &lexer->end)) {
            lexer->end = lexer->source->size;
            lexer->kind = HOA_UNCLOSED;
            return;
        }
    }
    lexer->kind = scan_token(lexer);
}

bool hoa_is(const HoaLexer *lexer, const char *text)
{
    const char *first = lexer->source->text + lexer->start;
    gsize size = lexer->end - lexer->start;
    return *first == *text && strlen(text) == size && memcmp(first, text, size) == 0;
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
    const char *text = lexer->source->text;
    if (lexer->kind != HOA_STRING)
        return g_strndup(text + lexer->start, lexer->end - lexer->start);
    GString *content = g_string_new(NULL);
    for (gsize at = lexer->start + 1; at + 1 < lexer->end; at++) {
        at += text[at] == '\\';
        g_string_append_c(content, text[at]);
    }
    return g_string_free(content, FALSE);
}

bool hoa_expected(const HoaLexer *lexer, const char *what)
{
    const Source *source = lexer->source;
    if (lexer->kind == HOA_UNCLOSED)
        return source_error(source, lexer->start, lexer->error, "this %s is never closed",
                            source->text[lexer->start] == '"' ? "string" : "comment");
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
    if (lexer->kind != HOA_NUMBER) {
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
