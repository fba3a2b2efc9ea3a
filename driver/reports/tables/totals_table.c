/* A row for each solver in each suite, and in all suites together. */
#include "reports/scores.h"
#include "reports/tables/captions.h"
#include "reports/tables/cells.h"
#include "reports/tables/notes.h"
#include "reports/tables/study_tables.h"
#include "reports/wording.h"

#include <math.h>

/* A score takes two columns: itself, and the number of instances that it is over. */
static const struct {
    const char *heading;
    const char *name;   /* in CSV */
    const char *column; /* whose ratios are taken; NULL for PAR-2 */
} SCORES[] = {
    {"PAR-2", "par2", NULL},
    {"time", "time", "solve_s"},
    {"memory", "memory", "peak_rss_mb"},
    {"gates", "gates", "gates"},
};

enum {
    SOLVED_COLUMN = 3,
    FIRST_SCORE_COLUMN = 6,
};

static guint score_count(const Table *table)
{
    return (table->columns->len - FIRST_SCORE_COLUMN) / 2;
}

static void add_columns(Table *table, const Study *study, bool is_flat)
{
    table_add_column(table, "suite", NULL, TABLE_TEXT);
    table_add_column(table, "solver", NULL, TABLE_TEXT);
    table->key_columns = table->columns->len;
    table_add_column(table, "tasks", NULL, TABLE_FIGURE);
    table_add_column(table, "solved", NULL, TABLE_FIGURE);
    table_add_column(table, is_flat ? "at_limit" : "at limit", NULL, TABLE_FIGURE);
    table_add_column(table, "failed", NULL, TABLE_FIGURE);
    for (size_t i = 0; i < (is_flat || study->solvers->len > 1 ? G_N_ELEMENTS(SCORES) : 1); i++) {
        bool is_ratio = SCORES[i].column;
        g_autofree char *score = g_strconcat(SCORES[i].name, is_ratio ? "_ratio" : "_s", NULL);
        g_autofree char *count = g_strconcat(SCORES[i].name, "_n", NULL);
        table_add_column(table, is_flat ? score : SCORES[i].heading, is_ratio ? "ratio" : "[s]",
                         TABLE_FIGURE);
        table_add_column(table, is_flat ? count : SCORES[i].heading, "n", TABLE_FIGURE);
    }
}

/* One suite's rows, or those of all suites together. */
typedef struct {
    const GArray *solvers;
    double *solved; /* negated, since the least score is the best */
    double *scores[G_N_ELEMENTS(SCORES)];
    guint counts[G_N_ELEMENTS(SCORES)];
} TotalsBlock;

static void add_row(Table *table, TotalsBlock *block, guint index, SolverTally tally)
{
    cell_count(table, tally.tasks);
    cell_count(table, tally.solved);
    cell_count(table, tally.at_limit);
    cell_count(table, tally.failed);
    /* Counts can be held against each other only on the same instances. */
    block->solved[index] = tally.tasks == block->counts[0] ? -(double)tally.solved : NAN;
    for (guint i = 0; i < score_count(table); i++) {
        double score = block->scores[i][index];
        table_take_cell(table, with_digits(score, 3), score);
        table_take_cell(table, isnan(score) ? NULL : exact(block->counts[i]), NAN);
    }
}

static void mark_best(Table *table, const TotalsBlock *block)
{
    guint width = table->columns->len;
    guint count = block->solvers->len;
    guint first = table->cells->len - count * width;
    bool ran_the_same = true;
    for (guint i = 0; i < count; i++)
        ran_the_same &= !isnan(block->solved[i]);
    if (ran_the_same)
        table_mark_best(table, first + SOLVED_COLUMN, width, block->solved, count);
    for (guint i = 0; i < score_count(table); i++)
        table_mark_best(table, first + FIRST_SCORE_COLUMN + 2 * i, width, block->scores[i], count);
}

static void add_block(Table *table, const Study *study, const char *name,
                      const GPtrArray *instances)
{
    g_autoptr(GArray) solvers = solvers_on(study, instances);
    g_autofree double *numbers = g_new0(double, (G_N_ELEMENTS(SCORES) + 1) * solvers->len);
    TotalsBlock block = {.solvers = solvers, .solved = numbers};
    for (size_t i = 0; i < G_N_ELEMENTS(SCORES); i++) {
        block.scores[i] = numbers + (i + 1) * solvers->len;
        block.counts[i] = SCORES[i].column
                              ? score_ratios(instances, solvers, SCORES[i].column, block.scores[i])
                              : score_par2(instances, solvers, block.scores[i]);
    }
    for (guint i = 0; i < solvers->len; i++) {
        guint solver = g_array_index(solvers, guint, i);
        table_add_text(table, name);
        table_add_text(table, study->solvers->pdata[solver]);
        add_row(table, &block, i, tally_of(instances, solver));
    }
    mark_best(table, &block);
}

static Table *lay_out(const Study *study, bool is_flat)
{
    Table *table = table_new("Totals");
    add_columns(table, study, is_flat);
    for (guint i = 0; i < study->suites->len; i++) {
        const SuiteResult *suite = study->suites->pdata[i];
        add_block(table, study, suite->name, suite->instances);
    }
    g_autoptr(GPtrArray) instances = study_instances(study);
    if (study->suites->len > 1)
        add_block(table, study, is_flat ? "" : "(all)", instances);
    return table;
}

Table *flat_totals_table(const Study *study)
{
    return lay_out(study, true);
}

Table *totals_table(const Study *study)
{
    Table *table = lay_out(study, false);
    g_autoptr(GPtrArray) instances = study_instances(study);
    g_autoptr(GPtrArray) tasks = tasks_on(study, instances);
    GString *caption = g_string_new("PAR-2 is the total time on the n instances that all solvers "
                                    "ran, with twice the time limit for an unsolved one.");
    if (study->solvers->len > 1)
        g_string_append(caption, " A ratio is the geometric mean against the first solver, on the "
                                 "n instances that all solved with a figure above 0.");
    append_limits(caption, tasks);
    table->caption = g_string_free(caption, false);
    if (any_result(tasks, result_is_disturbed))
        table_add_note(table, "The totals include the times of disturbed jobs.");
    add_program_notes(table, study, tasks);
    if (study->solvers->len > 1)
        table_add_note(table, BEST_NOTE);
    add_study_notes(table, study);
    return table;
}
