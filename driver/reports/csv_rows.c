#include "reports/csv_rows.h"

#include "support/failure.h"

#include <csv.h>
#include <shieldsynth.h>
#include <string.h>

typedef struct {
    CsvTable *table;
    GPtrArray *row;
    guint filled;        /* the row's cells up to the last that is not blank */
    guint line;          /* that is being parsed */
    guint row_line;      /* on which the row starts */
    bool is_unended;     /* the line is the last, and the file does not end it */
    guint overfull_line; /* of the first row with more cells than the header, or 0 */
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

static void file_row(CsvScan *scan)
{
    guint width = scan->table->header->len;
    if (width == 0)
        g_ptr_array_extend(scan->table->header, scan->row, NULL, NULL);
    else if (scan->filled > width)
        scan->overfull_line = scan->row_line;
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

/* libcsv counts no lines, so it gets one at a time. False when a quotation mark stays open. */
static bool parse_lines(CsvScan *scan, const char *text, bool ends_line)
{
    struct csv_parser parser;
    csv_init(&parser, CSV_REPALL_NL);
    const char *separator = strpbrk(text, ",;\t");
    if (!separator || separator[1] != ' ')
        csv_set_space_func(&parser, is_never_space);
    csv_set_delim(&parser, (unsigned char)*(separator ? separator : ","));
    for (const char *next; *text && !scan->overfull_line; text = next) {
        next = strchrnul(text, '\n');
        next += *next != '\0';
        scan->line++;
        scan->is_unended = !*next && !ends_line;
        csv_parse(&parser, text, (size_t)(next - text), take_cell, end_row, scan);
    }
    csv_set_opts(&parser, CSV_STRICT | CSV_STRICT_FINI);
    bool is_closed = csv_fini(&parser, take_cell, end_row, scan) == 0;
    csv_free(&parser);
    return is_closed;
}

static bool parse(CsvTable *table, const char *text, bool ends_line, GError **error)
{
    /* Excel's hint at the separator, "sep=;", is a line of its own. */
    bool has_hint = g_str_has_prefix(text, "sep=") && strchr(text, '\n');
    g_autoptr(GPtrArray) row = g_ptr_array_new();
    CsvScan scan = {.table = table, .row = row, .line = has_hint, .row_line = has_hint + 1};
    bool is_closed = parse_lines(&scan, has_hint ? strchr(text, '\n') + 1 : text, ends_line);
    if (scan.overfull_line)
        return csv_refuse_line(table, scan.overfull_line, "this row has more cells than the header",
                               error);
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

bool csv_rows_read(CsvTable *table, GError **error)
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
    return text ? parse(table, text, ends_line(bytes, size), error)
                : fail_with_message(error, cause);
}
