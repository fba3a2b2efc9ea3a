#include "results/csv_writer.h"

#include <stdbool.h>

static bool is_negative_number(const char *text)
{
    char *end = NULL;
    g_ascii_strtod(text, &end);
    return text[0] == '-' && g_ascii_isdigit(text[1]) && !*end;
}

static bool needs_guard(const char *text)
{
    text += strspn(text, "' ");
    return *text && strchr("=+-@\t\r", *text) && !is_negative_number(text);
}

static void append_cell(GString *out, const char *text)
{
    bool is_quoted = strpbrk(text, ",\"\r\n");
    if (is_quoted)
        g_string_append_c(out, '"');
    if (needs_guard(text))
        g_string_append_c(out, '\'');
    for (; *text; text++) {
        if (*text == '"')
            g_string_append_c(out, '"');
        g_string_append_c(out, *text);
    }
    if (is_quoted)
        g_string_append_c(out, '"');
}

void csv_append_row(GString *out, const char *const *cells, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (i > 0)
            g_string_append_c(out, ',');
        if (cells[i])
            append_cell(out, cells[i]);
    }
    g_string_append(out, "\r\n");
}

const char *csv_unguarded(const char *cell)
{
    return cell[0] == '\'' && needs_guard(cell) ? cell + 1 : cell;
}
