#include "support/csv_table.h"

#include "support/csv.h"
#include "support/csv_rows.h"
#include "support/failure.h"
#include "support/plain_text.h"
#include "support/quantity.h"

#include <float.h>
#include <string.h>

/* "K asked" becomes "k_asked". The key of a published figure is the user's own text. */
static char *restore_name(char *name)
{
    if (!g_str_has_prefix(g_strstrip(name), "published_"))
        for (char *at = g_strdelimit(name, " ", '_'); *at; at++)
            *at = g_ascii_tolower(*at);
    return name;
}

static bool index_columns(CsvTable *table, const char *const *required, GError **error)
{
    for (guint i = table->header->len; i > 0; i--)
        g_hash_table_insert(table->columns, restore_name(table->header->pdata[i - 1]),
                            GUINT_TO_POINTER(i));
    for (; *required; required++)
        if (!csv_table_has(table, *required))
            return fail_in(error, table->path, "the first row names no column '%s'", *required);
    return true;
}

/* These times and sizes always have fractions, so they show how the spreadsheet writes one. */
static bool finds_decimal_commas(const CsvTable *table)
{
    static const char *const measured[] = {"solve_s", "wall_s", "cpu_s", "peak_rss_mb"};
    for (size_t i = 0; i < G_N_ELEMENTS(measured); i++)
        for (guint row = 0; row < csv_table_rows(table); row++)
            if (strchr(csv_table_text(table, row, measured[i]), ','))
                return true;
    return false;
}

static CsvTable *read_table(const char *path, const char *const *required, bool is_typed,
                            GError **error)
{
    g_autoptr(CsvTable) table = g_new(CsvTable, 1);
    *table = (CsvTable){
        .path = g_strdup(path),
        .strings = g_string_chunk_new(4096),
        .header = g_ptr_array_new(),
        .columns = g_hash_table_new(g_str_hash, g_str_equal),
        .cells = g_ptr_array_new(),
        .lines = g_array_new(false, false, sizeof(guint)),
    };
    if (!csv_rows_read(table, is_typed ? required : NULL, error) ||
        !index_columns(table, required, error))
        return NULL;
    table->has_decimal_commas = finds_decimal_commas(table);
    return g_steal_pointer(&table);
}

CsvTable *csv_table_read(const char *path, const char *const *required, GError **error)
{
    return read_table(path, required, false, error);
}

CsvTable *csv_table_read_typed(const char *path, const char *const *required, GError **error)
{
    return read_table(path, required, true, error);
}

void csv_table_free(CsvTable *table)
{
    g_free(table->path);
    g_string_chunk_free(table->strings);
    g_ptr_array_unref(table->header);
    g_hash_table_unref(table->columns);
    g_ptr_array_unref(table->cells);
    g_array_unref(table->lines);
    g_free(table);
}

guint csv_table_rows(const CsvTable *table)
{
    return table->lines->len;
}

bool csv_table_has(const CsvTable *table, const char *column)
{
    return g_hash_table_contains(table->columns, column);
}

const char *csv_table_text(const CsvTable *table, guint row, const char *column)
{
    guint place = GPOINTER_TO_UINT(g_hash_table_lookup(table->columns, column));
    return place ? csv_unguarded(table->cells->pdata[row * table->header->len + place - 1]) : "";
}

char *csv_table_figure(const CsvTable *table, guint row, const char *column)
{
    const char *text = csv_table_text(table, row, column);
    g_autofree char *pointed =
        g_strdelimit(g_strdup(text), table->has_decimal_commas ? "," : "", '.');
    double number;
    if (!parse_number(pointed, &number))
        return g_strdup(text);
    /* Gnumeric writes 0.01 as 0.0099999999999999999998. */
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    bool is_padded = strlen(pointed) > DBL_DIG && strchr(pointed, '.');
    return g_strdup(is_padded ? g_ascii_formatd(digits, sizeof digits, "%.15g", number) : pointed);
}

bool csv_table_refuse(const CsvTable *table, guint row, const char *column, const char *advice,
                      GError **error)
{
    g_autofree char *cell = plain_text(csv_table_text(table, row, column));
    g_autofree char *cause = g_strdup_printf("%s is '%s'; %s", column, cell, advice);
    return csv_refuse_line(table, g_array_index(table->lines, guint, row), cause, error);
}
