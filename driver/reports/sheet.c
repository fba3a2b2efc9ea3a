#include "reports/sheet.h"

#include "reports/wording.h"
#include "support/csv.h"
#include "support/failure.h"
#include "support/quantity.h"

#include <float.h>
#include <math.h>
#include <shieldsynth.h>
#include <string.h>

/* Cuts the text into cells where it lies. */
typedef struct {
    char *at;
    char separator;
    guint line;
    char ending;        /* of the last cell: the separator, \n or NUL */
    bool quote_is_open; /* at the end of the text */
    bool file_ends_line;
} Cutter;

static char *cut_cell(Cutter *cutter)
{
    char *cell = cutter->at;
    char *end = cell;
    bool in_quotes = *cell == '"';
    char *at = cell + in_quotes;
    for (; *at && (in_quotes || (*at != cutter->separator && *at != '\n')); at++) {
        if (in_quotes && at[0] == '"' && at[1] != '"') {
            in_quotes = false;
            continue;
        }
        at += in_quotes && *at == '"';
        cutter->line += *at == '\n';
        *end++ = *at;
    }
    cutter->quote_is_open = in_quotes;
    cutter->ending = *at;
    cutter->line += *at == '\n';
    cutter->at = at + (*at != '\0');
    *end = '\0';
    return cell;
}

/* Returns how many of the cells count: those up to the last that is not blank. */
static guint cut_row(Cutter *cutter, GPtrArray *cells)
{
    guint filled = 0;
    g_ptr_array_set_size(cells, 0);
    do {
        char *cell = cut_cell(cutter);
        g_ptr_array_add(cells, cell);
        if (cell[strspn(cell, " \t")])
            filled = cells->len;
    } while (cutter->ending == cutter->separator);
    return filled;
}

static void read_header(Sheet *sheet, Cutter *cutter)
{
    /* Excel's hint at the separator, "sep=;", is a line of its own. */
    if (g_str_has_prefix(cutter->at, "sep=") && strchr(cutter->at, '\n')) {
        cutter->at = strchr(cutter->at, '\n') + 1;
        cutter->line++;
    }
    const char *separator = strpbrk(cutter->at, ",;\t");
    cutter->separator = *(separator ? separator : ",");
    while (cut_row(cutter, sheet->header) == 0 && *cutter->at)
        ;
    for (guint i = sheet->header->len; i > 0; i--)
        g_hash_table_insert(sheet->columns, g_strstrip(sheet->header->pdata[i - 1]),
                            GUINT_TO_POINTER(i));
}

static bool refuse_line(const Sheet *sheet, guint line, const char *cause, GError **error)
{
    g_autofree char *place = g_strdup_printf("%s:%u", sheet->path, line);
    return fail_in(error, place, "%s", cause);
}

static bool read_rows(Sheet *sheet, Cutter *cutter, GError **error)
{
    static char nothing[] = "";
    g_autoptr(GPtrArray) row = g_ptr_array_new();
    guint width = sheet->header->len;
    while (*cutter->at) {
        guint line = cutter->line;
        guint filled = cut_row(cutter, row);
        bool is_unended = !*cutter->at && !cutter->file_ends_line && cutter->line == line + 1;
        if (cutter->quote_is_open && !is_unended)
            return refuse_line(sheet, line, "a quotation mark in this row is never closed", error);
        if (filled > width)
            return refuse_line(sheet, line, "this row has more cells than the header", error);
        if (filled == 0)
            continue;
        sheet->was_cut = is_unended && (cutter->quote_is_open || row->len < width);
        if (sheet->was_cut)
            break;
        /* Spreadsheets may leave out a row's last cells when they are empty. */
        for (guint i = 0; i < width; i++)
            g_ptr_array_add(sheet->cells, i < row->len ? row->pdata[i] : nothing);
        g_array_append_val(sheet->lines, line);
    }
    return true;
}

static bool has_columns(const Sheet *sheet, const char *const *required, GError **error)
{
    for (; *required; required++)
        if (!g_hash_table_contains(sheet->columns, *required))
            return fail_in(error, sheet->path, "the first row names no column '%s'", *required);
    return true;
}

/* Only times and memory have fractions, so they show how the spreadsheet writes one. */
static bool finds_decimal_commas(const Sheet *sheet)
{
    for (guint i = 0; i < sheet->header->len; i++) {
        const char *name = sheet->header->pdata[i];
        bool is_measured = !g_str_has_prefix(name, "published_") &&
                           (g_str_has_suffix(name, "_s") || g_str_has_suffix(name, "_mb"));
        for (guint row = 0; is_measured && row < sheet_rows(sheet); row++)
            if (strchr(sheet_text(sheet, row, name), ','))
                return true;
    }
    return false;
}

/* Decoding ends every text with a new line, so the bytes are asked; in UTF-16, NULs may follow. */
static bool ends_line(const char *bytes, gsize size)
{
    while (size > 0 && !bytes[size - 1])
        size--;
    return size > 0 && strchr("\r\n", bytes[size - 1]);
}

static char *read_text(const char *path, bool *file_ends_line, GError **error)
{
    g_autofree char *bytes = NULL;
    gsize size = 0;
    if (!g_file_get_contents(path, &bytes, &size, NULL)) {
        fail_in(error, path, "%s",
                g_file_test(path, G_FILE_TEST_EXISTS)
                    ? "cannot read this file"
                    : "this file of the result folder is missing");
        return NULL;
    }
    *file_ends_line = ends_line(bytes, size);
    char *cause = NULL;
    char *text = shieldsynth_decode_text(path, bytes, size, &cause);
    if (!text)
        fail_with_message(error, cause);
    return text;
}

Sheet *sheet_read(const char *path, const char *const *required, GError **error)
{
    Cutter cutter = {.line = 1};
    g_autoptr(Sheet) sheet = g_new(Sheet, 1);
    *sheet = (Sheet){
        .path = g_strdup(path),
        .text = read_text(path, &cutter.file_ends_line, error),
        .header = g_ptr_array_new(),
        .columns = g_hash_table_new(g_str_hash, g_str_equal),
        .cells = g_ptr_array_new(),
        .lines = g_array_new(false, false, sizeof(guint)),
    };
    if (!sheet->text)
        return NULL;
    cutter.at = sheet->text;
    read_header(sheet, &cutter);
    if (!has_columns(sheet, required, error) || !read_rows(sheet, &cutter, error))
        return NULL;
    sheet->has_decimal_commas = finds_decimal_commas(sheet);
    return g_steal_pointer(&sheet);
}

void sheet_free(Sheet *sheet)
{
    g_free(sheet->path);
    g_free(sheet->text);
    g_ptr_array_unref(sheet->header);
    g_hash_table_unref(sheet->columns);
    g_ptr_array_unref(sheet->cells);
    g_array_unref(sheet->lines);
    g_free(sheet);
}

guint sheet_rows(const Sheet *sheet)
{
    return sheet->lines->len;
}

const char *sheet_text(const Sheet *sheet, guint row, const char *column)
{
    guint place = GPOINTER_TO_UINT(g_hash_table_lookup(sheet->columns, column));
    return place ? csv_unguarded(sheet->cells->pdata[row * sheet->header->len + place - 1]) : "";
}

char *sheet_figure(const Sheet *sheet, guint row, const char *column)
{
    const char *text = sheet_text(sheet, row, column);
    g_autofree char *pointed =
        g_strdelimit(g_strdup(text), sheet->has_decimal_commas ? "," : "", '.');
    double number;
    if (!parse_number(pointed, &number))
        return g_strdup(text);
    /* Gnumeric writes 0.01 as 0.0099999999999999999998. */
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    return g_strdup(strlen(pointed) > DBL_DIG
                        ? g_ascii_formatd(digits, sizeof digits, "%.15g", number)
                        : pointed);
}

bool sheet_refuse(const Sheet *sheet, guint row, const char *column, const char *advice,
                  GError **error)
{
    g_autofree char *cell = visible_text(sheet_text(sheet, row, column));
    g_autofree char *cause = g_strdup_printf("%s is '%s'; %s", column, cell, advice);
    return refuse_line(sheet, g_array_index(sheet->lines, guint, row), cause, error);
}

static bool parse_figure(const char *text, double *figure)
{
    *figure = NAN;
    return !text[strspn(text, " ")] ||
           (parse_number(text, figure) && *figure >= 0 && *figure < LARGEST_FIGURE);
}

bool sheet_amount(const Sheet *sheet, guint row, const char *column, double *amount, GError **error)
{
    g_autofree char *text = sheet_figure(sheet, row, column);
    return parse_figure(text, amount) ||
           sheet_refuse(sheet, row, column, "expected a number such as 0.25", error);
}

bool sheet_count(const Sheet *sheet, guint row, const char *column, double *count, GError **error)
{
    g_autofree char *text = sheet_figure(sheet, row, column);
    /* "2.000" is two or two thousand, depending on the country. */
    const char *point = strchr(text, '.');
    bool is_ambiguous = point && strlen(point) == strlen(".000");
    return (parse_figure(text, count) && !is_ambiguous && !(*count > floor(*count))) ||
           sheet_refuse(sheet, row, column, "expected a whole number with no separators", error);
}
