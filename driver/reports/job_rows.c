#include "reports/job_rows.h"

#include "support/failure.h"
#include "support/quantity.h"

#include <math.h>
#include <shieldsynth.h>
#include <string.h>

typedef struct {
    const CsvTable *table;
    guint row;
    const char *column;
} CellPlace;

/* Returns the cell as `run` would have written it, or NULL with an error. */
typedef char *CellReader(CellPlace at, GError **error);

static const char *text_at(CellPlace at)
{
    return csv_table_text(at.table, at.row, at.column);
}

static char *refuse(CellPlace at, const char *advice, GError **error)
{
    csv_table_refuse(at.table, at.row, at.column, advice, error);
    return NULL;
}

static char *read_name(CellPlace at, G_GNUC_UNUSED GError **error)
{
    return g_strdup(text_at(at));
}

static char *read_name_or_number(CellPlace at, G_GNUC_UNUSED GError **error)
{
    return csv_table_figure(at.table, at.row, at.column);
}

static bool parse_figure(char *text, double *figure)
{
    *figure = NAN;
    return !*g_strstrip(text) ||
           (parse_number(text, figure) && *figure >= 0 && *figure < LARGEST_FIGURE);
}

static char *read_amount(CellPlace at, GError **error)
{
    g_autofree char *text = csv_table_figure(at.table, at.row, at.column);
    double amount;
    return parse_figure(text, &amount) ? g_steal_pointer(&text)
                                       : refuse(at, "expected a number such as 0.25", error);
}

static char *read_count(CellPlace at, GError **error)
{
    g_autofree char *text = csv_table_figure(at.table, at.row, at.column);
    double count;
    bool is_whole = parse_figure(text, &count) && !(count > floor(count));
    /* "2.000" is two or two thousand, depending on the country. */
    const char *point = strchr(text, '.');
    bool is_ambiguous = point && strlen(point) == strlen(".000");
    return is_whole && !is_ambiguous
               ? g_steal_pointer(&text)
               : refuse(at, "expected a whole number with no separators", error);
}

static char *read_status(CellPlace at, GError **error)
{
    g_autofree char *name = g_ascii_strdown(text_at(at), -1);
    if (g_strv_contains(status_names(), name))
        return g_steal_pointer(&name);
    g_autofree char *advice = suggest_word(name, status_names());
    return refuse(at, advice, error);
}

/* A spreadsheet saves true and false in its own language. One that is not known here is unknown. */
static char *read_switch(CellPlace at, G_GNUC_UNUSED GError **error)
{
    static const char *const yes[] = {"wahr", "vrai", "verdadero", "verdadeiro", "vero",
                                      "waar", "sant", "prawda",    "истина",     NULL};
    bool is_on;
    if (shieldsynth_parse_switch(text_at(at), &is_on))
        return g_strdup(is_on ? "true" : "false");
    g_autofree char *word = g_utf8_strdown(text_at(at), -1);
    return g_strdup(g_strv_contains(yes, word) ? "true" : "");
}

/* Gnumeric writes 2026/12/21 07:08:34.761. */
static char *read_date(CellPlace at, G_GNUC_UNUSED GError **error)
{
    return g_strdelimit(g_strdup(text_at(at)), "/", '-');
}

static const struct {
    CellReader *read;
    const char *columns[10];
} READERS[] = {
    {read_name, {"suite", "case", "params", "solver", "message", "contradicts"}},
    {read_count,
     {"k", "states", "winning_states", "inputs", "outputs", "latches", "gates", "depth", "rank"}},
    {read_amount,
     {"solve_s", "wall_s", "cpu_s", "peak_rss_mb", "limit_s", "cpu_limit_s", "limit_mb"}},
    {read_status, {"status"}},
    {read_switch, {"verified"}},
    {read_date, {"started"}},
};

static CellReader *reader_of(const char *column)
{
    for (size_t i = 0; i < G_N_ELEMENTS(READERS); i++)
        if (g_strv_contains(READERS[i].columns, column))
            return READERS[i].read;
    return read_name_or_number;
}

static Row *read_row(const CsvTable *table, guint row, const GArray *readers, GError **error)
{
    const char *const *columns = (const char *const *)table->header->pdata;
    g_auto(GStrv) cells = g_new0(char *, readers->len + 1);
    for (guint i = 0; i < readers->len; i++) {
        CellReader *read = g_array_index(readers, CellReader *, i);
        cells[i] = read((CellPlace){table, row, columns[i]}, error);
        if (!cells[i])
            return NULL;
    }
    return row_new(columns, (const char *const *)cells, readers->len);
}

GPtrArray *job_rows_read(const CsvTable *table, GError **error)
{
    g_autoptr(GArray) readers = g_array_new(false, false, sizeof(CellReader *));
    for (guint i = 0; i < table->header->len; i++) {
        CellReader *read = reader_of(table->header->pdata[i]);
        g_array_append_val(readers, read);
    }
    g_autoptr(GPtrArray) rows = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < csv_table_rows(table); i++) {
        Row *row = read_row(table, i, readers, error);
        if (!row)
            return NULL;
        g_ptr_array_add(rows, row);
    }
    return g_steal_pointer(&rows);
}
