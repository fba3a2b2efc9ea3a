/* A row for each solver on each frontier, with the largest size that it solved. */
#include "reports/reach.h"
#include "reports/tables/cells.h"
#include "reports/tables/notes.h"
#include "reports/tables/study_tables.h"
#include "reports/wording.h"

#include <math.h>

static const struct {
    const char *heading;
    const char *name; /* in CSV */
    TableColumnKind kind;
} COLUMNS[] = {
    {"suite", "suite", TABLE_TEXT},
    {"case", "case", TABLE_TEXT},
    {"parameter", "parameter", TABLE_TEXT},
    {"solver", "solver", TABLE_TEXT},
    {"largest solved", "largest_solved", TABLE_FIGURE},
    {"its time [s]", "solve_s", TABLE_FIGURE},
    {"limit hit at", "limit_hit_at", TABLE_FIGURE},
    {"skipped", "skipped", TABLE_FIGURE},
};

enum {
    SOLVER_COLUMN = 3
};

static void cell_size(Table *table, const Rung *rung, bool is_flat)
{
    table_take_cell(table, rung ? exact(rung->size) : g_strdup(is_flat ? "" : "-"),
                    rung ? rung->size : NAN);
}

static void add_row(Table *table, const Reach *reach, bool is_flat)
{
    const Rung *largest = largest_solved(reach);
    table_add_text(table, reach->first->suite);
    table_add_text(table, reach->title);
    table_add_text(table, reach->first->frontier);
    if (is_flat || reach->first->names_solver)
        table_add_text(table, reach->first->solver);
    cell_size(table, largest, is_flat);
    if (largest && !is_flat)
        cell_figure(table, largest->task, "solve_s");
    else
        table_take_cell(table, largest ? plain_figure_text(largest->task, "solve_s") : NULL, NAN);
    cell_size(table, first_at_limit(reach), is_flat);
    cell_count(table, count_skipped_rungs(reach));
}

Table *reach_table(const Study *study, bool is_flat)
{
    Table *table = table_new("Frontiers");
    bool shows_solver = is_flat || study_names_solvers(study);
    for (size_t i = 0; i < G_N_ELEMENTS(COLUMNS); i++)
        if (i != SOLVER_COLUMN || shows_solver)
            table_add_column(table, is_flat ? COLUMNS[i].name : COLUMNS[i].heading, NULL,
                             COLUMNS[i].kind);
    table->key_columns = SOLVER_COLUMN + shows_solver;
    g_autoptr(GPtrArray) shown = g_ptr_array_new();
    for (guint s = 0; s < study->suites->len; s++) {
        g_autoptr(GPtrArray) reaches = reaches_of(study, study->suites->pdata[s]);
        for (guint i = 0; i < reaches->len; i++) {
            add_row(table, reaches->pdata[i], is_flat);
            if (largest_solved(reaches->pdata[i]))
                g_ptr_array_add(shown, (void *)largest_solved(reaches->pdata[i])->task);
        }
    }
    if (is_flat)
        return table;
    table->caption = g_strdup("How far each solver gets. Once it has hit a limit, its larger sizes "
                              "are skipped, and count as unsolved.");
    add_time_notes(table, shown);
    add_study_notes(table, study);
    return table;
}
