#include "readers/trace.h"

#include <string.h>

#include "readers/common.h"
#include "support/limits.h"
#include "support/words.h"

enum {
    SAMPLED_LINES = 20
};

typedef struct {
    Trace *trace;
    GError **error;
    gsize at;
    GArray *row; /* Cell, without the empty ones at its end */
    gsize row_end;
    GString *cell;
} Parser;

/* Of the first lines, how many have the separator outside quotes. A tab that only pads is none. */
static guint lines_with(const char *text, char separator)
{
    guint count = 0;
    bool is_quoted = false;
    for (guint line = 0; line < SAMPLED_LINES && *text;) {
        bool found = false;
        const char *start = text;
        for (; *text && (is_quoted || *text != '\n'); text++) {
            is_quoted ^= *text == '"';
            if (*text == '\t') {
                const char *after = text + strspn(text, "\t ");
                bool pads = text == start || strchr(",;", text[-1]) || strchr(",;\n", *after);
                found |= separator == '\t' && !is_quoted && !pads;
                text = after - 1;
            } else {
                found |= *text == separator && !is_quoted;
            }
        }
        line += text > start;
        text += *text == '\n';
        count += found;
    }
    return count;
}

/* A spreadsheet's "sep=;" line settles it. Commas come last, since they also stand in numbers. */
static void choose_separator(Parser *parser)
{
    const char *text = parser->trace->source->text;
    const char *hint = text + (*text == '"');
    if (g_ascii_strncasecmp(hint, "sep=", 4) == 0 && hint[4] && strchr(",;\t", hint[4])) {
        parser->trace->separator = hint[4];
        parser->at = strcspn(text, "\n");
        return;
    }
    guint most = 0;
    parser->trace->separator = ',';
    for (const char *separator = "\t;,"; *separator; separator++) {
        guint count = lines_with(text, *separator);
        if (count > most)
            parser->trace->separator = *separator;
        most = MAX(most, count);
    }
}

static void skip_padding(Parser *parser)
{
    const Trace *trace = parser->trace;
    parser->at += strspn(trace->source->text + parser->at, trace->separator == '\t' ? " " : " \t");
}

static bool cell_ends(const Parser *parser)
{
    char c = parser->trace->source->text[parser->at];
    return c == parser->trace->separator || c == '\n' || c == '\0';
}

static bool parse_quoted(Parser *parser)
{
    const Source *source = parser->trace->source;
    gsize start = parser->at++;
    for (;; parser->at++) {
        if (source->text[parser->at] == '\0')
            return source_error(source, start, parser->error, "this quote is never closed");
        if (source->text[parser->at] == '"' && source->text[++parser->at] != '"')
            break;
        g_string_append_c(parser->cell, source->text[parser->at]);
    }
    skip_padding(parser);
    return cell_ends(parser) ||
           expected_at(
               source, parser->at, parser->error,
               "the cell to end after its closing quote (write \"\" for a quote inside it)");
}

static bool parse_cell(Parser *parser, Cell *cell)
{
    const char *text = parser->trace->source->text;
    skip_padding(parser);
    cell->offset = parser->at;
    g_string_truncate(parser->cell, 0);
    if (text[parser->at] == '"' && !parse_quoted(parser))
        return false;
    while (!cell_ends(parser))
        g_string_append_c(parser->cell, text[parser->at++]);
    cell->text = g_string_chunk_insert(parser->trace->texts, g_strstrip(parser->cell->str));
    return true;
}

static bool check_room(const Parser *parser, gsize more)
{
    return parser->trace->cells->len + more <= MAX_TRACE_CELLS ||
           source_error(parser->trace->source, parser->at, parser->error,
                        "more cells than the limit of %d", MAX_TRACE_CELLS);
}

/* The next row that is not blank; an empty one at the end of the file. */
static bool parse_row(Parser *parser)
{
    const Source *source = parser->trace->source;
    guint filled = 0;
    while (filled == 0 && parser->at < source->size) {
        g_array_set_size(parser->row, 0);
        do {
            Cell cell;
            if (!check_room(parser, parser->row->len + 1) || !parse_cell(parser, &cell))
                return false;
            g_array_append_val(parser->row, cell);
            filled = *cell.text ? parser->row->len : filled;
            parser->row_end = parser->at;
        } while (source->text[parser->at++] == parser->trace->separator);
    }
    g_array_set_size(parser->row, filled);
    return true;
}

/* A spreadsheet may leave out the empty cells at a row's end. */
static bool keep_row(Parser *parser)
{
    Trace *trace = parser->trace;
    if (parser->row->len > trace->column_count)
        return source_error(trace->source,
                            g_array_index(parser->row, Cell, trace->column_count).offset,
                            parser->error, "this row has %u cells, but the header names only %u",
                            parser->row->len, trace->column_count);
    if (!check_room(parser, trace->column_count))
        return false;
    g_array_append_vals(trace->cells, parser->row->data, parser->row->len);
    Cell missing = {"", parser->row_end};
    for (guint column = parser->row->len; column < trace->column_count; column++)
        g_array_append_val(trace->cells, missing);
    return true;
}

/* Rows of one cell above the first wider row are a title, unless one of them is a value. */
static bool skip_title(Parser *parser)
{
    gsize start = parser->at;
    gsize row_start = start;
    bool value = false;
    do {
        row_start = parser->at;
        if (!parse_row(parser))
            return false;
    } while (parser->row->len == 1 &&
             !parse_switch(g_array_index(parser->row, Cell, 0).text, &value));
    bool is_header =
        parser->row->len > 1 && !parse_switch(g_array_index(parser->row, Cell, 0).text, &value);
    parser->at = is_header ? row_start : start;
    return true;
}

static bool parse_table(Parser *parser)
{
    Trace *trace = parser->trace;
    if (trace->source->is_binary)
        return source_error(trace->source, 0, parser->error, "this is a circuit, not a CSV trace");
    choose_separator(parser);
    if (!skip_title(parser) || !parse_row(parser))
        return false;
    trace->column_count = parser->row->len;
    if (trace->column_count == 0)
        return source_error(trace->source, 0, parser->error,
                            "the trace is empty; its first row should name the signals");
    while (parser->row->len > 0)
        if (!keep_row(parser) || !parse_row(parser))
            return false;
    trace->step_count = trace->cells->len / trace->column_count - 1;
    return true;
}

Trace *read_trace(const Source *source, GError **error)
{
    g_autoptr(Trace) trace = g_new0(Trace, 1);
    trace->source = source;
    trace->cells = g_array_new(FALSE, FALSE, sizeof(Cell));
    trace->texts = g_string_chunk_new(4096);
    g_autoptr(GArray) row = g_array_new(FALSE, FALSE, sizeof(Cell));
    g_autoptr(GString) cell = g_string_new(NULL);
    Parser parser = {.trace = trace, .error = error, .row = row, .cell = cell};
    return parse_table(&parser) ? g_steal_pointer(&trace) : NULL;
}

void trace_free(Trace *trace)
{
    if (!trace)
        return;
    g_array_unref(trace->cells);
    g_string_chunk_free(trace->texts);
    g_free(trace);
}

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

static bool refuse_missing_column(const Trace *trace, const char *name, GError **error)
{
    g_autofree const char **names = g_new0(const char *, trace->column_count + 1);
    for (guint column = 0; column < trace->column_count; column++)
        names[column] = trace_column_name(trace, column);
    const char *nearest = nearest_word(name, names);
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
    bool found = false;
    for (guint i = 0; i < trace->column_count; i++) {
        if (strcmp(trace_column_name(trace, i), name) != 0)
            continue;
        if (found)
            return source_error(trace->source, cell_at(trace, 0, i)->offset, error,
                                "two columns are called '%s'", name);
        found = true;
        *column = i;
    }
    return found || refuse_missing_column(trace, name, error);
}

/* As a spreadsheet shows 0 and 1 in a column of decimals: 1.0 or 0,00. */
static bool parse_decimal(const char *text, bool *value)
{
    *value = text[0] == '1';
    return (text[0] == '0' || text[0] == '1') && (text[1] == '.' || text[1] == ',') &&
           strlen(text + 2) < 3 && text[2 + strspn(text + 2, "0")] == '\0';
}

bool trace_value(const Trace *trace, guint step, guint column, bool *value, GError **error)
{
    const Cell *cell = cell_at(trace, step + 1, column);
    if (parse_switch(cell->text, value) || parse_decimal(cell->text, value))
        return true;
    const char *name = trace_column_name(trace, column);
    if (!*cell->text)
        return source_error(trace->source, cell->offset, error,
                            "'%s' has no value in this row; write 0, 1, true or false", name);
    g_autofree char *shown = shortened(cell->text, strlen(cell->text));
    return source_error(trace->source, cell->offset, error,
                        "'%s' is no Boolean value for '%s'; write 0, 1, true or false", shown,
                        name);
}
