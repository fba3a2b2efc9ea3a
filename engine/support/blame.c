#include "support/blame.h"

#include <stdbool.h>
#include <string.h>

enum {
    BYTES_BEFORE = 70, /* how much of a long line is shown on either side of the fault */
    BYTES_AFTER = 70,
    TAB_WIDTH = 4,
    REPLACEMENT = 0xFFFD,
};

static bool is_continuation(char byte)
{
    return ((guchar)byte & 0xC0U) == 0x80U;
}

Place place_after(Place place, const char *text, gsize size)
{
    for (gsize i = 0; i < size; i++) {
        if (text[i] == '\n')
            place = (Place){place.line + 1, 1};
        else if (!is_continuation(text[i]))
            place.column++;
    }
    return place;
}

/* Returns the width that the text takes on a terminal. */
static gsize append_printable(GString *out, const char *text, gsize size)
{
    g_autofree char *valid = g_utf8_make_valid(text, (gssize)size);
    gsize width = 0;
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        if (c == '\t') {
            g_string_append_printf(out, "%*s", TAB_WIDTH, "");
            width += TAB_WIDTH;
            continue;
        }
        if (g_unichar_iscntrl(c))
            c = REPLACEMENT;
        g_string_append_unichar(out, c);
        if (!g_unichar_iszerowidth(c))
            width += g_unichar_iswide(c) ? 2 : 1;
    }
    return width;
}

char *printable(const char *text)
{
    GString *out = g_string_new(NULL);
    append_printable(out, text, strlen(text));
    return g_string_free(out, FALSE);
}

static void append_excerpt(GString *out, const char *text, gsize size, gsize offset, gsize line)
{
    gsize start = offset;
    while (start > 0 && text[start - 1] != '\n' && offset - start < BYTES_BEFORE)
        start--;
    while (start < offset && is_continuation(text[start]))
        start++;
    gsize end = offset;
    while (end < size && text[end] != '\n' && end - offset < BYTES_AFTER)
        end++;
    while (end > offset && end < size && is_continuation(text[end]))
        end--;
    if (start == end || !g_utf8_validate_len(text + start, end - start, NULL))
        return;

    g_autofree char *number = g_strdup_printf("%5" G_GSIZE_FORMAT, line);
    const char *cut = start > 0 && text[start - 1] != '\n' ? "..." : "";
    g_string_append_printf(out, "\n%s | %s", number, cut);
    gsize indent = strlen(cut) + append_printable(out, text + start, offset - start);
    append_printable(out, text + offset, end - offset);
    if (end < size && text[end] != '\n')
        g_string_append(out, "...");
    g_string_append_printf(out, "\n%*s | %*s^", (int)strlen(number), "", (int)indent, "");
}

char *blame_offset(const char *name, const char *text, gsize size, gsize offset, Place place,
                   const char *cause)
{
    g_autofree char *first =
        g_strdup_printf("%s:%" G_GSIZE_FORMAT ":%" G_GSIZE_FORMAT ": error: %s", name, place.line,
                        place.column, cause);
    GString *out = g_string_new(NULL);
    append_printable(out, first, strlen(first));
    append_excerpt(out, text, size, offset, place.line);
    return g_string_free(out, FALSE);
}

char *shieldsynth_blame(const char *name, const char *text, size_t line, size_t column,
                        const char *cause)
{
    const char *at = text;
    for (gsize passed = 1; passed < line && at; passed++) {
        at = strchr(at, '\n');
        at = at ? at + 1 : NULL;
    }
    if (!at)
        return blame_offset(name, "", 0, 0, (Place){line, column}, cause);
    for (gsize passed = 1; passed < column && *at && *at != '\n'; passed++)
        for (at++; is_continuation(*at);)
            at++;
    return blame_offset(name, text, strlen(text), (gsize)(at - text), (Place){line, column}, cause);
}
