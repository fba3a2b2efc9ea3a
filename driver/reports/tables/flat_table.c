/* The tables for programs to read: one header of column names, and no marks on the figures. */
#include "plan/plan.h"
#include "reports/published.h"
#include "reports/study_facts.h"
#include "reports/tables/cells.h"
#include "reports/tables/pairings.h"
#include "reports/tables/study_tables.h"
#include "support/columns.h"
#include "support/plain_text.h"

#include <math.h>

typedef struct {
    Table *table;
    GPtrArray *cases; /* CaseResult, for each row */
    GPtrArray *tasks; /* TaskResult, for each row */
    GArray *pairings; /* a Pairing for each column, which has a column or a key */
} FlatTable;

static void add_row(FlatTable *flat, CaseResult *of, const TaskResult *task)
{
    g_ptr_array_add(flat->cases, of);
    g_ptr_array_add(flat->tasks, (gpointer)task);
}

static void collect_rows(FlatTable *flat, const Study *study, const SuiteResult *suite, View view)
{
    for (guint i = 0; i < suite->cases->len; i++) {
        CaseResult *of = suite->cases->pdata[i];
        if (view == VIEW_CASES)
            add_row(flat, of, case_speaker(of, study->solvers->pdata[0]));
        for (guint t = 0; view == VIEW_DETAILS && t < of->tasks->len; t++)
            add_row(flat, of, of->tasks->pdata[t]);
    }
}

static void add_column(FlatTable *flat, const char *column, const char *key, TableColumnKind kind)
{
    g_autofree char *name = column ? g_strdup(column) : g_strconcat("published_", key, NULL);
    for (guint i = 0; i < flat->table->columns->len; i++)
        if (g_str_equal(table_column(flat->table, i)->heading, name))
            return;
    Pairing pairing = {NULL, column, key};
    table_add_column(flat->table, name, NULL, kind);
    g_array_append_val(flat->pairings, pairing);
}

static void add_columns(FlatTable *flat, TableColumnKind kind, const char *const *columns)
{
    for (; *columns; columns++)
        add_column(flat, *columns, NULL, kind);
}

static GPtrArray *all_published_keys(const GPtrArray *suites)
{
    GPtrArray *keys = g_ptr_array_new();
    for (guint i = 0; i < suites->len; i++) {
        const GPtrArray *own = ((const SuiteResult *)suites->pdata[i])->published_keys;
        for (guint k = 0; k < own->len; k++)
            if (!g_ptr_array_find_with_equal_func(keys, own->pdata[k], g_str_equal, NULL))
                g_ptr_array_add(keys, own->pdata[k]);
    }
    return keys;
}

static void add_case_figures(FlatTable *flat, const Study *study)
{
    g_autoptr(GPtrArray) keys = all_published_keys(study->suites);
    g_autoptr(GArray) pairings = pair_figures(keys);
    add_columns(flat, TABLE_TEXT, (const char *[]){"suite", "case", "params", "status", NULL});
    for (guint i = 0; i < pairings->len; i++) {
        const Pairing *pairing = &g_array_index(pairings, Pairing, i);
        if (pairing->column)
            add_column(flat, pairing->column, NULL, TABLE_FIGURE);
        if (pairing->key)
            add_column(flat, NULL, pairing->key, TABLE_REFERENCE);
    }
    add_column(flat, "verified", NULL, TABLE_TEXT);
    add_column(flat, "repetitions", NULL, TABLE_FIGURE);
}

static void add_details(FlatTable *flat, const Study *study, View view)
{
    bool is_detailed = view == VIEW_DETAILS;
    if (is_detailed || any_result(flat->tasks, finished_in_part))
        add_columns(flat, TABLE_FIGURE, (const char *[]){"jobs", "finished", NULL});
    if (is_detailed || any_result(flat->tasks, result_is_disturbed))
        add_column(flat, "disturbed", NULL, TABLE_TEXT);
    if (!is_detailed)
        return;
    add_columns(flat, TABLE_FIGURE,
                (const char *[]){"solve_min_s", "solve_max_s", "peak_rss_mb", NULL});
    add_columns(flat, TABLE_TEXT,
                (const char *[]){"k_asked", "solver", "limit_s", "limit_mb", "contradicts", NULL});
    g_autofree const char **read_columns = study_read_columns(study);
    add_columns(flat, TABLE_TEXT, read_columns);
}

static void add_verdict(FlatTable *flat, const Study *study)
{
    g_autofree const char **read_columns = study_read_columns(study);
    g_autofree char *heading = late_heading("verdict", read_columns, list_length(read_columns));
    table_add_column(flat->table, heading, NULL, TABLE_TEXT);
    g_array_append_vals(flat->pairings, &(Pairing){.column = NOTE_VERDICT}, 1);
}

/* An earlier release kept what a program printed as it was, escapes and all. */
static char *text_of(const TaskResult *task, const char *column)
{
    if (g_str_equal(column, "limit_s") && task->clock == CLOCK_CPU && isfinite(task->cpu_limit_s))
        column = "cpu_limit_s";
    return (column_index(column) < column_count() ? g_strdup
                                                  : plain_text)(result_text(task, column));
}

static void add_cell(const FlatTable *flat, guint row, guint column)
{
    const TaskResult *task = flat->tasks->pdata[row];
    const Pairing *pairing = &g_array_index(flat->pairings, Pairing, column);
    if (pairing->key)
        table_add_text(flat->table, published_figure(flat->cases->pdata[row], pairing->key));
    else if (table_column(flat->table, column)->kind == TABLE_FIGURE)
        table_take_cell(flat->table, plain_figure_text(task, pairing->column), NAN);
    else
        table_take_cell(flat->table, text_of(task, pairing->column), NAN);
}

static Table *flat_table(const Study *study, View view)
{
    g_autoptr(GPtrArray) cases = g_ptr_array_new();
    g_autoptr(GPtrArray) tasks = g_ptr_array_new();
    g_autoptr(GArray) pairings = g_array_new(false, false, sizeof(Pairing));
    FlatTable flat = {table_new(study_name(study)), cases, tasks, pairings};
    for (guint i = 0; i < study->suites->len; i++)
        collect_rows(&flat, study, study->suites->pdata[i], view);
    add_case_figures(&flat, study);
    add_details(&flat, study, view);
    if (view == VIEW_DETAILS || any_result(tasks, result_is_wrong))
        add_verdict(&flat, study);
    for (guint row = 0; row < tasks->len; row++)
        for (guint column = 0; column < pairings->len; column++)
            add_cell(&flat, row, column);
    return flat.table;
}

GPtrArray *flat_tables(const Study *study, View view)
{
    GPtrArray *tables = tables_new();
    g_ptr_array_add(tables, view == VIEW_FRONTIERS ? reach_table(study, true)
                            : view == VIEW_TOTALS  ? flat_totals_table(study)
                                                   : flat_table(study, view));
    return tables;
}
