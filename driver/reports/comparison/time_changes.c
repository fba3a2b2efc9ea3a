#include "reports/comparison/time_changes.h"

#include "reports/comparison/significance.h"
#include "reports/ordering.h"
#include "reports/tables/cells.h"
#include "reports/wording.h"

#include <math.h>

/* The chance that two studies of the same solver show any change at all. */
static const double FALSE_ALARM = 0.05;
/* Less than these is not worth a line, however sure it is. */
static const double LEAST_FACTOR = 1.05;
static const double LEAST_SECONDS = 0.001;
/* Repetitions do not show how a machine's speed drifts from one study to the next. A busy sibling
 * thread or a lower clock can halve it, with no job waiting for its core. */
static const double MOST_DRIFT = 2;
/* A difference that is not shown to be real is still worth another look from here on. */
static const double STRIKING_FACTOR = 2;
static const double STRIKING_SECONDS = 0.01;

Table *add_task_table(GPtrArray *tables, const char *title)
{
    Table *table = table_new(title);
    table_add_column(table, "task", NULL, TABLE_TEXT);
    g_ptr_array_add(tables, table);
    return table;
}

void add_task_cell(Table *table, const TaskResult *task)
{
    g_autofree char *title = result_title(task);
    table_take_cell(table, g_strconcat(task->suite, "/", title, NULL), NAN);
}

/* None when a repetition gave no answer: the others would be the fast ones alone. */
static GArray *undisturbed_times(const TaskResult *task)
{
    GArray *times = g_array_new(false, false, sizeof(double));
    for (guint i = 0; !finished_in_part(task) && i < task->jobs->len; i++) {
        double seconds = row_number(task->jobs->pdata[i], "solve_s");
        if (seconds > 0 && !*row_get(task->jobs->pdata[i], "disturbed"))
            g_array_append_val(times, seconds);
    }
    return times;
}

static double log_ratio(TaskPair pair)
{
    return log(pair.after->summary.median_s / pair.before->summary.median_s);
}

static double median_log_ratio(const GArray *pairs)
{
    g_autoptr(GArray) sorted = g_array_new(false, false, sizeof(double));
    for (guint i = 0; i < pairs->len; i++) {
        double value = log_ratio(g_array_index(pairs, TaskPair, i));
        if (isfinite(value))
            g_array_append_val(sorted, value);
    }
    g_array_sort(sorted, compare_doubles);
    const double *values = (const double *)(void *)sorted->data;
    return sorted->len > 0 ? (values[(sorted->len - 1) / 2] + values[sorted->len / 2]) / 2 : 0;
}

/* A task that moves the same way as the median task has to move further than drift explains. */
static double least_factor(TaskPair pair, double shift)
{
    return LEAST_FACTOR * (log_ratio(pair) * shift > 0 ? fmin(exp(fabs(shift)), MOST_DRIFT) : 1);
}

/* NAN when there is too little to test. */
static double chance_of(TaskPair pair, double shift)
{
    g_autoptr(GArray) before = undisturbed_times(pair.before);
    g_autoptr(GArray) after = undisturbed_times(pair.after);
    if (MIN(before->len, after->len) < 2)
        return NAN;
    return chance_of_difference(before, after, least_factor(pair, shift));
}

static Table *add_time_table(GPtrArray *tables, const char *title)
{
    Table *table = add_task_table(tables, title);
    for (const char *const *side = (const char *[]){"old [s]", "new [s]", NULL}; *side; side++) {
        table_add_column(table, *side, "median", TABLE_FIGURE);
        table_add_column(table, *side, "spread", TABLE_FIGURE);
    }
    table_add_column(table, "factor", NULL, TABLE_FIGURE);
    return table;
}

static void add_time_cells(Table *table, const TaskResult *task)
{
    double spread = task->summary.jobs > 1 ? task->summary.most_s - task->summary.least_s : NAN;
    cell_figure(table, task, "solve_s");
    table_take_cell(table, isnan(spread) ? g_strdup("?") : rounded(spread), spread);
}

static double growth(TaskPair pair)
{
    return pair.after->summary.median_s - pair.before->summary.median_s;
}

static double factor(TaskPair pair)
{
    return exp(fabs(log_ratio(pair)));
}

static void add_row(Table *table, TaskPair pair)
{
    add_task_cell(table, pair.after);
    add_time_cells(table, pair.before);
    add_time_cells(table, pair.after);
    table_take_cell(table, isfinite(factor(pair)) ? rounded(factor(pair)) : NULL, factor(pair));
}

TimeChanges compare_times(const GArray *pairs, GPtrArray *tables)
{
    double shift = median_log_ratio(pairs);
    TimeChanges changes = {.common_factor = fabs(shift) > log(LEAST_FACTOR) ? exp(shift) : NAN};
    g_autofree double *chances = g_new(double, pairs->len);
    for (guint i = 0; i < pairs->len; i++) {
        chances[i] = chance_of(g_array_index(pairs, TaskPair, i), shift);
        changes.untested += isnan(chances[i]) != 0;
    }
    Table *shown = add_time_table(tables, "Times that changed");
    table_add_column(shown, "change", NULL, TABLE_TEXT);
    Table *striking = add_time_table(tables, "Times to measure again, since this may be noise");
    for (guint i = 0; i < pairs->len; i++) {
        TaskPair pair = g_array_index(pairs, TaskPair, i);
        /* Bonferroni: every test gets an equal share of the chance of a false alarm. */
        bool is_real = chances[i] * (pairs->len - changes.untested) < FALSE_ALARM;
        if (is_real && factor(pair) > least_factor(pair, shift) &&
            fabs(growth(pair)) > LEAST_SECONDS) {
            *(growth(pair) > 0 ? &changes.slower : &changes.faster) += 1;
            add_row(shown, pair);
            table_add_text(shown, growth(pair) > 0 ? "slower" : "faster");
        } else if (factor(pair) > STRIKING_FACTOR && fabs(growth(pair)) > STRIKING_SECONDS) {
            add_row(striking, pair);
        }
    }
    return changes;
}
