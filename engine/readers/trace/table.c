/* A trace's text into rows of cells. */
#include <csv.h>
#include <string.h>

#include "readers/common.h"
#include "readers/trace.h"
#include "support/csv.h"
#include "support/limits.h"
#include "support/words.h"

enum {
    SAMPLED_LINES = 20,
    CELL_GROWTH = 1 << 16, /* libcsv's own step makes a long cell take quadratic time */
};

typedef struct {
    Trace *trace;
    GError **error;
    struct csv_parser csv;
    gsize at;
    gsize cell_start; /* past the padding before it */
    GArray *row;      /* Cell, without the empty ones at its end */
    guint filled;     /* the row's length up to its last cell with text */
    bool is_row_whole;
} TraceParser;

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
static void choose_separator(TraceParser *parser)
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

/* A quote means something only at a cell's start, so that 5" is text. */
static void begin_cell(TraceParser *parser, gsize offset)
{
    const char *text = parser->trace->source->text;
    parser->cell_start =
        offset + strspn(text + offset, parser->trace->separator == '\t' ? " " : " \t");
    unsigned char options = CSV_APPEND_NULL | CSV_REPALL_NL;
    csv_set_opts(&parser->csv, text[parser->cell_start] == '"' ? options | CSV_STRICT : options);
}

static void end_cell(void *bytes, size_t size, void *data)
{
    (void)size;
    TraceParser *parser = data;
    const char *text = shieldsynth_csv_cell_text(g_strstrip(bytes));
    Cell cell = {g_string_chunk_insert(parser->trace->texts, text), parser->cell_start};
    g_array_append_val(parser->row, cell);
    parser->filled = *text ? parser->row->len : parser->filled;
    begin_cell(parser, parser->at + 1);
}

static void end_row(int terminator, void *data)
{
    (void)terminator;
    TraceParser *parser = data;
    g_array_set_size(parser->row, parser->filled);
    parser->is_row_whole = parser->filled > 0;
    begin_cell(parser, parser->at + 1);
}

static bool check_room(const TraceParser *parser, gsize more)
{
    return parser->trace->cells->len + more <= MAX_TRACE_CELLS ||
           source_error(parser->trace->source, parser->at, parser->error,
                        "more cells than the limit of %d", MAX_TRACE_CELLS);
}

/* The next row that is not blank; an empty one at the end of the file. libcsv is fed byte by byte,
 * since it tells no places. */
static bool parse_row(TraceParser *parser)
{
    const Source *source = parser->trace->source;
    g_array_set_size(parser->row, 0);
    parser->filled = 0;
    parser->is_row_whole = false;
    for (begin_cell(parser, parser->at); !parser->is_row_whole && parser->at < source->size;
         parser->at++) {
        if (!check_room(parser, parser->row->len))
            return false;
        if (csv_parse(&parser->csv, source->text + parser->at, 1, end_cell, end_row, parser) != 1)
            return expected_at(
                source, parser->at, parser->error,
                "the cell to end after its closing quote (write \"\" for a quote inside it)");
    }
    return parser->is_row_whole || parser->cell_start == source->size ||
           source_error(source, parser->cell_start, parser->error, "this quote is never closed");
}

/* A spreadsheet may leave out the empty cells at a row's end. */
static bool keep_row(TraceParser *parser)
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
    Cell missing = {"", parser->at - 1};
    for (guint column = parser->row->len; column < trace->column_count; column++)
        g_array_append_val(trace->cells, missing);
    return true;
}

/* Rows of one cell above the first wider row are a title, unless one of them is a value. */
static bool skip_title(TraceParser *parser)
{
    gsize start = parser->at;
    gsize row_start = start;
    bool value = false;
    do {
        row_start = parser->at;
        if (!parse_row(parser))
            return false;
    } while (parser->row->len == 1 &&
             !shieldsynth_parse_switch(g_array_index(parser->row, Cell, 0).text, &value));
    bool is_header = parser->row->len > 1 &&
                     !shieldsynth_parse_switch(g_array_index(parser->row, Cell, 0).text, &value);
    parser->at = is_header ? row_start : start;
    return true;
}

static bool parse_table(TraceParser *parser)
{
    Trace *trace = parser->trace;
    if (trace->source->is_binary)
        return source_error(trace->source, 0, parser->error, "this is a circuit, not a CSV trace");
    choose_separator(parser);
    csv_set_delim(&parser->csv, (unsigned char)trace->separator);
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
    TraceParser parser = {.trace = trace, .error = error, .row = row};
    csv_init(&parser.csv, 0);
    csv_set_realloc_func(&parser.csv, g_realloc);
    csv_set_blk_size(&parser.csv, CELL_GROWTH);
    bool is_read = parse_table(&parser);
    csv_free(&parser.csv);
    return is_read ? g_steal_pointer(&trace) : NULL;
}

void trace_free(Trace *trace)
{
    g_array_unref(trace->cells);
    g_string_chunk_free(trace->texts);
    g_free(trace);
}
