#include "reports/tables/cells.h"

#include "reports/job_rows.h"
#include "reports/wording.h"
#include "support/quantity.h"

#include <math.h>

static bool is_time_out(const TaskResult *task, const char *column)
{
    return g_str_equal(column, "solve_s") && task->status == STATUS_TIMEOUT;
}

char *plain_figure_text(const TaskResult *task, const char *column)
{
    if (is_time_out(task, column) && task->is_skipped)
        return g_strdup(result_outcome(task));
    if (is_time_out(task, column)) {
        g_autofree char *limit = exact(task->timed_out_s);
        return limit ? g_strconcat(">", limit, NULL) : g_strdup("timeout");
    }
    bool is_measured = g_str_has_suffix(column, "_s") || g_str_has_suffix(column, "_mb");
    return (is_measured ? rounded : exact)(result_figure(task, column));
}

char *figure_text(const TaskResult *task, const char *column)
{
    g_autofree char *text = plain_figure_text(task, column);
    bool is_doubtful = text && result_is_disturbed(task) && g_str_equal(column, "solve_s");
    return is_doubtful ? g_strconcat(text, DOUBT_MARK, NULL) : g_steal_pointer(&text);
}

double figure_value(const TaskResult *task, const char *column)
{
    return is_time_out(task, column) ? task->timed_out_s : result_figure(task, column);
}

double written_value(const char *text)
{
    double number;
    bool is_number = text && parse_number(text + (*text == '>' || *text == '<'), &number);
    return is_number && fabs(number) < LARGEST_FIGURE ? number : NAN;
}

char *answer_text(const TaskResult *task)
{
    g_autofree char *k = exact(result_figure(task, "k"));
    return task->status == STATUS_SHIELD && k ? g_strconcat("k=", k, NULL)
                                              : g_strdup(status_name(task->status));
}

bool finished_in_part(const TaskResult *task)
{
    return task->summary.finished > 0 && task->summary.finished < task->summary.jobs;
}

char *finished_share(const TaskResult *task)
{
    return g_strdup_printf("%u/%u", task->summary.finished, task->summary.jobs);
}

void link_last_cell(Table *table, const TaskResult *task, const char *column)
{
    static const char *const sizes[] = {"latches", "gates", "depth", NULL};
    static const char *const of_job[] = {"solve_s", "status", "message", NULL};
    if (!g_strv_contains(sizes, column) && !g_strv_contains(of_job, column))
        return;
    table_last_cell(table)->folder = task->folder;
    table_last_cell(table)->file =
        result_text(task, g_strv_contains(sizes, column) ? "shield" : "log");
}

void mark_agreement(Table *table, const TaskResult *task)
{
    table_last_cell(table)->agreement = task->is_contested ? SOLVERS_DISAGREE : SOLVERS_AGREE;
}

void cell_figure(Table *table, const TaskResult *task, const char *column)
{
    table_take_cell(table, figure_text(task, column), figure_value(task, column));
    link_last_cell(table, task, column);
}

void cell_as_written(Table *table, const char *text)
{
    table_take_cell(table, g_strdup(text), written_value(text));
}

void cell_count(Table *table, guint count)
{
    table_take_cell(table, exact(count), count);
}
