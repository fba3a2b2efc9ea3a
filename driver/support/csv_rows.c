#include "support/csv_rows.h"

#include "support/failure.h"

#include <csv.h>
#include <shieldsynth.h>
#include <string.h>

typedef struct {
    CsvTable *table;
    GPtrArray *row;
    bool is_typed;
    guint filled;      /* the row's cells up to the last that is not blank */
    guint line;        /* that is being parsed */
    guint row_line;    /* on which the row starts */
    bool is_unended;   /* the line is the last, and the file does not end it */
    const char *fault; /* in the row that starts on `fault_line`, or NULL */
    guint fault_line;
} CsvScan;

bool csv_refuse_line(const CsvTable *table, guint line, const char *cause, GError **error)
{
    g_autofree char *place = g_strdup_printf("%s:%u", table->path, line);
    return fail_in(error, place, "%s", cause);
}

static void take_cell(void *bytes, size_t size, void *data)
{
    CsvScan *scan = data;
    char *cell = g_string_chunk_insert_len(scan->table->strings, size ? bytes : "", (gssize)size);
    g_ptr_array_add(scan->row, cell);
    if (cell[strspn(cell, " \t")])
        scan->filled = scan->row->len;
}

static void keep_row(CsvScan *scan)
{
    static char nothing[] = "";
    CsvTable *table = scan->table;
    /* Spreadsheets may leave out a row's last cells when they are empty. */
    for (guint i = 0; i < table->header->len; i++)
        g_ptr_array_add(table->cells, i < scan->row->len ? scan->row->pdata[i] : nothing);
    g_array_append_val(table->lines, scan->row_line);
}

static void find_fault(CsvScan *scan, const char *fault)
{
    scan->fault = fault;
    scan->fault_line = scan->row_line;
}

static void file_row(CsvScan *scan)
{
    guint width = scan->table->header->len;
    if (width == 0)
        g_ptr_array_extend(scan->table->header, scan->row, NULL, NULL);
    else if (scan->filled > width)
        find_fault(scan, "this row has more cells than the header");
    else if (scan->is_unended && scan->row->len < width)
        scan->table->was_cut = true;
    else
        keep_row(scan);
}

static void end_row(G_GNUC_UNUSED int ending, void *data)
{
    CsvScan *scan = data;
    if (scan->filled > 0)
        file_row(scan);
    g_ptr_array_set_size(scan->row, 0);
    scan->filled = 0;
    scan->row_line = scan->line + 1;
}

/* Spaces are part of a name, unless the header shows that they pad the cells. */
static int is_never_space(G_GNUC_UNUSED unsigned char c)
{
    return 0;
}

/* Unless it is strict, libcsv reads on after a closing quotation mark, and so swallows the next
 * rows. It is let off only for a mark within an unquoted cell, which is just text. */
static void parse_line(CsvScan *scan, struct csv_parser *parser, const char *text, const char *end)
{
    while ((text += csv_parse(parser, text, (size_t)(end - text), take_cell, end_row, scan)) <
           end) {
        if (csv_error(parser) != CSV_EPARSE || parser->quoted) {
            find_fault(
                scan,
                csv_error(parser) == CSV_EPARSE
                    ? "text follows a closing quotation mark; write a mark within a cell twice"
                    : csv_strerror(csv_error(parser)));
            return;
        }
        csv_set_opts(parser, CSV_REPALL_NL);
        text += csv_parse(parser, text, 1, take_cell, end_row, scan);
        csv_set_opts(parser, CSV_REPALL_NL | CSV_STRICT);
    }
}

/* libcsv counts no lines, so it gets one at a time. False when a quotation mark stays open. */
static bool parse_lines(CsvScan *scan, const char *text, bool ends_line)
{
    struct csv_parser parser;
    csv_init(&parser, CSV_REPALL_NL | CSV_STRICT);
    const char *separator = strpbrk(text, ",;\t");
    if (!scan->is_typed && (!separator || separator[1] != ' '))
        csv_set_space_func(&parser, is_never_space);
    csv_set_delim(&parser, (unsigned char)*(separator ? separator : ","));
    for (const char *next; *text && !scan->fault; text = next) {
        next = strchrnul(text, '\n');
        next += *next != '\0';
        scan->line++;
        scan->is_unended = !*next && !ends_line;
        parse_line(scan, &parser, text, next);
    }
    csv_set_opts(&parser, CSV_STRICT | CSV_STRICT_FINI);
    bool is_closed = scan->fault || csv_fini(&parser, take_cell, end_row, scan) == 0;
    csv_free(&parser);
    return is_closed;
}

static bool names_all(const char *line, const char *const *columns)
{
    g_autofree char *lower = g_ascii_strdown(line, (gssize)strcspn(line, "\n"));
    g_auto(GStrv) cells = g_strsplit_set(g_strdelimit(lower, "\"", ' '), ",;\t", -1);
    for (char **cell = cells; *cell; cell++)
        g_strstrip(*cell);
    while (*columns && g_strv_contains((const char *const *)cells, *columns))
        columns++;
    return !*columns;
}

/* Counts the lines above it. Excel's hint at the separator, "sep=;", is a line of its own. */
static const char *find_header(const char *text, const char *const *typed_header, guint *above)
{
    for (const char *line = text; typed_header && *line; ++*above) {
        if (names_all(line, typed_header))
            return line;
        line = strchrnul(line, '\n');
        line += *line != '\0';
    }
    *above = g_str_has_prefix(text, "sep=") && strchr(text, '\n');
    return *above ? strchr(text, '\n') + 1 : text;
}

static bool parse(CsvTable *table, const char *text, const char *const *typed_header,
                  bool ends_line, GError **error)
{
    guint above = 0;
    const char *header = find_header(text, typed_header, &above);
    g_autoptr(GPtrArray) row = g_ptr_array_new();
    CsvScan scan = {table, row, typed_header != NULL, .line = above, .row_line = above + 1};
    bool is_closed = parse_lines(&scan, header, ends_line || typed_header);
    if (scan.fault)
        return csv_refuse_line(table, scan.fault_line, scan.fault, error);
    table->was_cut |= !is_closed;
    return is_closed || (scan.is_unended && scan.row_line == scan.line) ||
           csv_refuse_line(table, scan.row_line, "a quotation mark in this row is never closed",
                           error);
}

/* Decoding ends every text with a new line, so the bytes are asked; in UTF-16, NULs may follow. */
static bool ends_line(const char *bytes, gsize size)
{
    while (size > 0 && !bytes[size - 1])
        size--;
    return size > 0 && strchr("\r\n", bytes[size - 1]);
}

bool csv_rows_read(CsvTable *table, const char *const *typed_header, GError **error)
{
    g_autofree char *bytes = NULL;
    gsize size = 0;
    if (!g_file_get_contents(table->path, &bytes, &size, NULL))
        return fail_in(error, table->path, "%s",
                       g_file_test(table->path, G_FILE_TEST_EXISTS)
                           ? "cannot read this file"
                           : "this file of the result folder is missing");
    char *cause = NULL;
    g_autofree char *text = shieldsynth_decode_text(table->path, bytes, size, &cause);
    return text ? parse(table, text, typed_header, ends_line(bytes, size), error)
                : fail_with_message(error, cause);
}
