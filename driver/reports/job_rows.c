#include "reports/job_rows.h"

#include "plan/plan.h"
#include "support/columns.h"
#include "support/failure.h"
#include "support/quantity.h"
#include "support/verdict.h"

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

static char *read_one_of(CellPlace at, const char *const *words, GError **error)
{
    g_autofree char *name = g_ascii_strdown(text_at(at), -1);
    if (g_strv_contains(words, name))
        return g_steal_pointer(&name);
    g_autofree char *advice = suggest_word(name, words);
    return refuse(at, advice, error);
}

static char *read_status(CellPlace at, GError **error)
{
    return read_one_of(at, status_names(), error);
}

static char *read_verdict(CellPlace at, GError **error)
{
    return *text_at(at) ? read_one_of(at, verdict_names + 1, error) : g_strdup("");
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
     {"solve_s", "wall_s", "cpu_s", "peak_rss_mb", "limit_s", "cpu_limit_s", "limit_mb",
      NOTE_CHECK_S}},
    {read_verdict, {NOTE_VERDICT}},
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

/* The name under which a row keeps the column. */
static const char *key_of(const char *column, const char *const *read_columns)
{
    for (const char *const *name = (const char *[]){"verdict", "check_s", NULL}; *name; name++) {
        g_autofree char *heading = late_heading(*name, read_columns, list_length(read_columns));
        if (g_str_equal(column, heading))
            return note_behind(*name);
    }
    return column;
}

bool has_verdicts(const CsvTable *table, const char *const *read_columns)
{
    g_autofree char *heading = late_heading("verdict", read_columns, list_length(read_columns));
    return csv_table_has(table, heading);
}

static Row *read_row(const CsvTable *table, guint row, const char *const *keys,
                     const GArray *readers, GError **error)
{
    const char *const *columns = (const char *const *)table->header->pdata;
    g_auto(GStrv) cells = g_new0(char *, readers->len + 1);
    for (guint i = 0; i < readers->len; i++) {
        CellReader *read = g_array_index(readers, CellReader *, i);
        cells[i] = read((CellPlace){table, row, columns[i]}, error);
        if (!cells[i])
            return NULL;
    }
    return row_new(keys, (const char *const *)cells, readers->len);
}

/* In runs.csv, only the empty verdict tells that a program exited in silence. */
static void note_silence(Row **row)
{
    if (row_status(*row) == STATUS_DONE && !*row_get(*row, NOTE_VERDICT))
        row_set(row, NOTE_SILENT, "true");
}

GPtrArray *job_rows_read(const CsvTable *table, const char *const *read_columns, GError **error)
{
    g_autoptr(GArray) readers = g_array_new(false, false, sizeof(CellReader *));
    g_autofree const char **keys = g_new(const char *, table->header->len);
    for (guint i = 0; i < table->header->len; i++) {
        keys[i] = key_of(table->header->pdata[i], read_columns);
        CellReader *read = reader_of(keys[i]);
        g_array_append_val(readers, read);
    }
    bool is_judged = has_verdicts(table, read_columns);
    g_autoptr(GPtrArray) rows = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < csv_table_rows(table); i++) {
        Row *row = read_row(table, i, keys, readers, error);
        if (!row)
            return NULL;
        if (is_judged)
            note_silence(&row);
        g_ptr_array_add(rows, row);
    }
    return g_steal_pointer(&rows);
}
