#include "support/csv.h"

#include <csv.h>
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

/* libcsv quotes whatever it is given, so it gets only the cells that need it. */
static void append_cell(GString *out, const char *text)
{
    g_autofree char *guarded = needs_guard(text) ? g_strconcat("'", text, NULL) : NULL;
    const char *cell = guarded ? guarded : text;
    if (!strpbrk(cell, ",\"\r\n")) {
        g_string_append(out, cell);
        return;
    }
    size_t start = out->len;
    size_t size = csv_write(NULL, 0, cell, strlen(cell));
    g_string_set_size(out, start + size);
    csv_write(out->str + start, size, cell, strlen(cell));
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
