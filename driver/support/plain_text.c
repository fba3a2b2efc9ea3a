#include "support/plain_text.h"

bool is_steering(gunichar c)
{
    return g_unichar_iscntrl(c) || (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
}

static const char *skip_range(const char *at, char least, char most)
{
    while (*at >= least && *at <= most)
        at++;
    return at;
}

/* The length of the whole ECMA-48 sequence that the text starts with, or 0. */
static size_t escape_length(const char *text)
{
    if (text[0] != '\033')
        return 0;
    if (text[1] == ']') {
        size_t end = 2 + strcspn(text + 2, "\a\033\n");
        return text[end] == '\a' ? end + 1 : g_str_has_prefix(text + end, "\033\\") ? end + 2 : 0;
    }
    const char *last =
        text[1] == '[' ? skip_range(text + 2, ' ', '?') : skip_range(text + 1, ' ', '/');
    return *last >= '0' && *last <= '~' ? (size_t)(last + 1 - text) : 0;
}

char *plain_text(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *plain = g_string_new(NULL);
    for (const char *at = valid; *at;) {
        size_t skipped = g_str_has_prefix(at, "\r\n") ? 1 : escape_length(at);
        if (skipped > 0) {
            at += skipped;
            continue;
        }
        gunichar c = *at == '\r' ? '\n' : g_utf8_get_char(at);
        g_string_append_unichar(plain, is_steering(c) && c != '\n' && c != '\t' ? 0xFFFD : c);
        at = g_utf8_next_char(at);
    }
    return g_string_free(plain, FALSE);
}
