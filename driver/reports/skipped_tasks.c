#include "reports/skipped_tasks.h"

static TaskResult named_in(const CsvTable *table, guint row)
{
    return (TaskResult){.suite = csv_table_text(table, row, "suite"),
                        .name = csv_table_text(table, row, "case"),
                        .params = csv_table_text(table, row, "params"),
                        .k_asked = csv_table_text(table, row, "k_asked"),
                        .solver = csv_table_text(table, row, "solver"),
                        .frontier = csv_table_text(table, row, "parameter")};
}

/* It stands where a job's row would, with the limits that the task is scored against. */
static Row *row_of_skipped(const CsvTable *table, guint index)
{
    Row *row =
        row_new((const char *[]){"status"}, (const char *[]){status_name(STATUS_TIMEOUT)}, 1);
    row_set(&row, "message", "skipped, since %s=%s hit a limit",
            csv_table_text(table, index, "parameter"),
            csv_table_text(table, index, "skipped_after"));
    for (const char *const *column = (const char *[]){"limit_s", "cpu_limit_s", "limit_mb", NULL};
         *column; column++) {
        g_autofree char *figure = csv_table_figure(table, index, *column);
        row_set(&row, *column, "%s", figure);
    }
    return row;
}

static TaskResult *skipped_task(const CsvTable *table, guint index, const TaskResult *model,
                                GPtrArray *rows)
{
    TaskResult task = named_in(table, index);
    g_ptr_array_add(rows, row_of_skipped(table, index));
    task.folder = model->folder;
    task.clock = model->clock;
    task.names_solver = model->names_solver;
    task.jobs = g_ptr_array_new();
    task.summary = summary_of(NULL, 0);
    task.summary.shown = rows->pdata[rows->len - 1];
    task.status = STATUS_TIMEOUT;
    task.is_skipped = true;
    return g_memdup2(&task, sizeof task);
}

void add_skipped_tasks(GPtrArray *tasks, const CsvTable *table, GPtrArray *rows)
{
    g_autoptr(GHashTable) known = task_set_new();
    for (guint i = 0; i < tasks->len; i++)
        g_hash_table_add(known, tasks->pdata[i]);
    /* Each skipped task follows the one that the table has before it, or else all others. */
    g_autoptr(GHashTable) followers = g_hash_table_new(NULL, NULL);
    TaskResult *previous = NULL;
    for (guint row = 0; tasks->len > 0 && row < csv_table_rows(table); row++) {
        TaskResult named = named_in(table, row);
        TaskResult *task = g_hash_table_lookup(known, &named);
        if (task) {
            task->frontier = named.frontier;
        } else if (*csv_table_text(table, row, "skipped_after")) {
            task = skipped_task(table, row, tasks->pdata[0], rows);
            g_hash_table_add(known, task);
            g_hash_table_insert(followers, task, g_hash_table_lookup(followers, previous));
            g_hash_table_insert(followers, previous, task);
        }
        previous = task ? task : previous;
    }
    gsize count = 0;
    g_autofree TaskResult **measured = (TaskResult **)g_ptr_array_steal(tasks, &count);
    for (gsize i = 0; i <= count; i++)
        for (TaskResult *task = i < count ? measured[i] : g_hash_table_lookup(followers, NULL);
             task; task = g_hash_table_lookup(followers, task))
            g_ptr_array_add(tasks, task);
}
