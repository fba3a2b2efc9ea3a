#include "support/csv.h"

#include <csv.h>
#include <stdbool.h>
#include <string.h>

/* Past any apostrophes, so that a guard can be told from the text's own. */
static bool starts_formula(const char *text)
{
    text += strspn(text, "' ");
    return *text && strchr("=+-@\t\r", *text);
}

static bool is_signed_number(const char *text)
{
    char *end = NULL;
    g_ascii_strtod(text, &end);
    return strchr("+-", text[0]) && !*end && (g_ascii_isdigit(text[1]) || text[1] == '.');
}

void csv_append_cell(GString *out, const char *text)
{
    bool is_guarded = starts_formula(text) && !is_signed_number(text);
    g_autofree char *guarded = is_guarded ? g_strconcat("'", text, NULL) : NULL;
    const char *cell = guarded ? guarded : text;
    if (!strpbrk(cell, ",\"\r\n") && *cell != ' ' && !g_str_has_suffix(cell, " ")) {
        g_string_append(out, cell);
        return;
    }
    gsize start = out->len;
    gsize size = csv_write(NULL, 0, cell, strlen(cell));
    g_string_set_size(out, start + size);
    csv_write(out->str + start, size, cell, strlen(cell));
}

const char *shieldsynth_csv_cell_text(const char *cell)
{
    return cell + (cell[0] == '\'' && starts_formula(cell));
}
