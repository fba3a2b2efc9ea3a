/* A trace's columns by name, and its cells as values. */
#include <string.h>

#include "readers/trace.h"
#include "support/words.h"

static const Cell *cell_at(const Trace *trace, guint row, guint column)
{
    return &g_array_index(trace->cells, Cell, row * trace->column_count + column);
}

const char *trace_column_name(const Trace *trace, guint column)
{
    return cell_at(trace, 0, column)->text;
}

const char *trace_text(const Trace *trace, guint step, guint column)
{
    return cell_at(trace, step + 1, column)->text;
}

/* Cells have lost the space around them, which a signal's name may have. */
guint trace_next_column(const Trace *trace, const char *name, guint column)
{
    g_autofree char *bare = g_strstrip(g_strdup(name));
    for (; column < trace->column_count; column++)
        if (strcmp(trace_column_name(trace, column), bare) == 0 ||
            strcmp(trace_column_name(trace, column), name) == 0)
            return column;
    return NO_COLUMN;
}

static bool refuse_missing_column(const Trace *trace, const char *name, GError **error)
{
    g_autofree const char **names = g_new0(const char *, trace->column_count + 1);
    for (guint column = 0; column < trace->column_count; column++)
        names[column] = trace_column_name(trace, column);
    const char *nearest = shieldsynth_nearest_word(name, names);
    for (guint column = 0; column < trace->column_count; column++)
        if (names[column] == nearest)
            return source_error(trace->source, cell_at(trace, 0, column)->offset, error,
                                "no column is called '%s'; the nearest is '%s'", name, nearest);
    return source_error(trace->source, cell_at(trace, 0, 0)->offset, error,
                        "no column is called '%s'; the header must name every signal, with commas, "
                        "semicolons or tabs between them",
                        name);
}

bool trace_find_column(const Trace *trace, const char *name, guint *column, GError **error)
{
    *column = trace_next_column(trace, name, 0);
    if (*column == NO_COLUMN)
        return refuse_missing_column(trace, name, error);
    guint second = trace_next_column(trace, name, *column + 1);
    return second == NO_COLUMN || source_error(trace->source, cell_at(trace, 0, second)->offset,
                                               error, "two columns are called '%s'", name);
}

/* A spreadsheet's column of decimals has 1.0 or 0,00. But 1.000 may be a thousand. */
static bool ends_whole_number(const char *rest)
{
    return !*rest || (strchr(".,", *rest) && strlen(rest) <= 3 && !rest[1 + strspn(rest + 1, "0")]);
}

static bool refuse_value(const Trace *trace, guint step, guint column, const char *fault,
                         const char *advice, GError **error)
{
    const Cell *cell = cell_at(trace, step + 1, column);
    const char *name = trace_column_name(trace, column);
    if (!*cell->text)
        return source_error(trace->source, cell->offset, error, "'%s' has no value in this row; %s",
                            name, advice);
    g_autofree char *shown = shortened(cell->text, strlen(cell->text));
    return source_error(trace->source, cell->offset, error, "'%s' is %s for '%s'; %s", shown, fault,
                        name, advice);
}

bool trace_value(const Trace *trace, guint step, guint column, bool *value, GError **error)
{
    const char *text = trace_text(trace, step, column);
    *value = text[0] == '1';
    return ((text[0] == '0' || text[0] == '1') && ends_whole_number(text + 1)) ||
           shieldsynth_parse_switch(text, value) ||
           refuse_value(trace, step, column, "no Boolean value", "write 0, 1, true or false",
                        error);
}

/* bits = bits * base + digit; false if that overflows. */
static bool append_digit(bool *bits, guint width, guint base, guint digit)
{
    guint carry = digit;
    for (guint i = 0; i < width; i++, carry >>= 1U) {
        carry += bits[i] * base;
        bits[i] = carry & 1U;
    }
    return carry == 0;
}

bool trace_bus_value(const Trace *trace, guint step, guint column, bool *bits, guint width,
                     GError **error)
{
    const char *text = trace_text(trace, step, column);
    memset(bits, 0, width * sizeof *bits);
    if (shieldsynth_parse_switch(text, &bits[0]))
        return true;
    guint base = !g_ascii_strncasecmp(text, "0x", 2)   ? 16
                 : !g_ascii_strncasecmp(text, "0b", 2) ? 2
                                                       : 10;
    text += base == 10 ? 0 : 2;
    gsize digits = 0;
    while ((guint)g_ascii_xdigit_value(text[digits]) < base)
        digits++;
    if (digits == 0 || !ends_whole_number(text + digits))
        return refuse_value(trace, step, column, "no whole number from 0",
                            "write all its digits, as in 12, 0xC or 0b1100", error);
    for (gsize i = strspn(text, "0"); i < digits; i++)
        if (!append_digit(bits, width, base, (guint)g_ascii_xdigit_value(text[i]))) {
            g_autofree char *advice =
                g_strdup_printf("the bus has %u bit%s", width, width == 1 ? "" : "s");
            return refuse_value(trace, step, column, "too wide", advice, error);
        }
    return true;
}

void trace_warn_of_code_page(const Trace *trace, GString *warnings)
{
    for (guint i = 0; trace->source->is_code_page_guessed && i < trace->cells->len; i++) {
        const Cell *cell = &g_array_index(trace->cells, Cell, i);
        if (g_str_is_ascii(cell->text))
            continue;
        g_autofree char *shown = shortened(cell->text, strlen(cell->text));
        source_warning(trace->source, cell->offset, warnings,
                       "the file is not UTF-8, and Windows-1252 makes this cell '%s'; if that is "
                       "wrong, save the trace as UTF-8 (\"CSV UTF-8\" in a spreadsheet)",
                       shown);
        return;
    }
}
