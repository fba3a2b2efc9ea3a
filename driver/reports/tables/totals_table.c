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
    SOLVED_COLUMN = 3
};

/* In CSV the count of wrong answers comes last, so that the earlier columns keep their places. */
typedef struct {
    Table *table;
    bool is_flat;
    bool shows_wrong; /* before the scores */
    guint first_score_column;
    guint score_count;
} Totals;

static void add_columns(Totals *totals)
{
    Table *table = totals->table;
    bool is_flat = totals->is_flat;
    table_add_column(table, "suite", NULL, TABLE_TEXT);
    table_add_column(table, "solver", NULL, TABLE_TEXT);
    table->key_columns = table->columns->len;
    table_add_column(table, "tasks", NULL, TABLE_FIGURE);
    table_add_column(table, "solved", NULL, TABLE_FIGURE);
    table_add_column(table, is_flat ? "at_limit" : "at limit", NULL, TABLE_FIGURE);
    table_add_column(table, "failed", NULL, TABLE_FIGURE);
    if (totals->shows_wrong)
        table_add_column(table, "wrong", NULL, TABLE_FIGURE);
    totals->first_score_column = table->columns->len;
    for (size_t i = 0; i < totals->score_count; i++) {
        bool is_ratio = SCORES[i].column;
        g_autofree char *score = g_strconcat(SCORES[i].name, is_ratio ? "_ratio" : "_s", NULL);
        g_autofree char *count = g_strconcat(SCORES[i].name, "_n", NULL);
        table_add_column(table, is_flat ? score : SCORES[i].heading, is_ratio ? "ratio" : "[s]",
                         TABLE_FIGURE);
        table_add_column(table, is_flat ? count : SCORES[i].heading, "n", TABLE_FIGURE);
    }
    if (is_flat)
        table_add_column(table, "wrong", NULL, TABLE_FIGURE);
}

/* One suite's rows, or those of all suites together. */
typedef struct {
    const GArray *solvers;
    double *solved; /* negated, since the least score is the best */
    double *scores[G_N_ELEMENTS(SCORES)];
    guint counts[G_N_ELEMENTS(SCORES)];
} TotalsBlock;

static void add_row(const Totals *totals, TotalsBlock *block, guint index, SolverTally tally)
{
    Table *table = totals->table;
    cell_count(table, tally.tasks);
    cell_count(table, tally.solved);
    cell_count(table, tally.at_limit);
    cell_count(table, tally.failed);
    if (totals->shows_wrong)
        cell_count(table, tally.wrong);
    /* Counts can be held against each other only on the same instances. */
    block->solved[index] = tally.tasks == block->counts[0] ? -(double)tally.solved : NAN;
    for (guint i = 0; i < totals->score_count; i++) {
        double score = block->scores[i][index];
        table_take_cell(table, with_digits(score, 3), score);
        table_take_cell(table, isnan(score) ? NULL : exact(block->counts[i]), NAN);
    }
    if (totals->is_flat)
        cell_count(table, tally.wrong);
}

static void mark_best(const Totals *totals, const TotalsBlock *block)
{
    Table *table = totals->table;
    guint width = table->columns->len;
    guint count = block->solvers->len;
    guint first = table->cells->len - count * width;
    bool ran_the_same = true;
    for (guint i = 0; i < count; i++)
        ran_the_same &= !isnan(block->solved[i]);
    if (ran_the_same)
        table_mark_best(table, first + SOLVED_COLUMN, width, block->solved, count);
    for (guint i = 0; i < totals->score_count; i++)
        table_mark_best(table, first + totals->first_score_column + 2 * i, width, block->scores[i],
                        count);
}

static void add_block(const Totals *totals, const Study *study, const char *name,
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
        table_add_text(totals->table, name);
        table_add_text(totals->table, study->solvers->pdata[solver]);
        add_row(totals, &block, i, tally_of(instances, solver));
    }
    mark_best(totals, &block);
}

static Table *lay_out(const Study *study, bool is_flat)
{
    Totals totals = {table_new("Totals"), is_flat,
                     !is_flat && any_result(study->tasks, result_is_wrong),
                     .score_count = is_flat || study->solvers->len > 1 ? G_N_ELEMENTS(SCORES) : 1};
    add_columns(&totals);
    for (guint i = 0; i < study->suites->len; i++) {
        const SuiteResult *suite = study->suites->pdata[i];
        add_block(&totals, study, suite->name, suite->instances);
    }
    g_autoptr(GPtrArray) instances = study_instances(study);
    if (study->suites->len > 1)
        add_block(&totals, study, is_flat ? "" : "(all)", instances);
    return totals.table;
}

Table *flat_totals_table(const Study *study)
{
    return lay_out(study, true);
}

static bool is_solved_beyond_limit(const TaskResult *task)
{
    return result_is_solved(task) && task->summary.median_s > result_time_limit(task);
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
    if (any_result(tasks, result_is_wrong))
        g_string_append(caption, " The wrong answers are among the failed.");
    append_limits(caption, tasks);
    table->caption = g_string_free(caption, false);
    if (any_result(tasks, result_is_disturbed))
        table_add_note(table, "The totals include the times of disturbed jobs.");
    if (study->clock == CLOCK_CPU && any_result(tasks, is_solved_beyond_limit))
        table_add_note(table, "Some tasks were solved in more CPU time than the limit that PAR-2 "
                              "doubles, so it may favour a time-out; set 'cpu_limit'.");
    add_program_notes(table, study, tasks);
    if (study->solvers->len > 1)
        table_add_note(table, BEST_NOTE);
    add_study_notes(table, study);
    return table;
}
