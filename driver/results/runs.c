#include "results/runs.h"

#include "results/contradictions.h"
#include "results/folder.h"
#include "support/columns.h"
#include "support/csv.h"

static void append_job(GString *text, const Store *store, Job job, const char **cells)
{
    const Row *row = store->rows[job_index(job)];
    g_autofree char *contradicting = contradicting_solvers(job, store->rows);
    row_cells(row, cells);
    cells[column_index("contradicts")] = contradicting;
    for (guint i = 0; i < store->read_columns->len; i++)
        cells[column_count() + i] = row_get(row, store->read_columns->pdata[i]);
    csv_append_row(text, cells, column_count() + store->read_columns->len);
}

bool write_runs(const Store *store, GError **error)
{
    size_t width = column_count() + store->read_columns->len;
    g_autofree const char **cells = g_new(const char *, width);
    for (size_t i = 0; i < width; i++)
        cells[i] =
            i < column_count() ? column_names()[i] : store->read_columns->pdata[i - column_count()];
    g_autoptr(GString) text = g_string_new(NULL);
    csv_append_row(text, cells, width);
    for (guint index = 0; index < store->plan->tasks->len; index++) {
        const Task *task = store->plan->tasks->pdata[index];
        for (guint i = 0; i < task->options->repeat; i++)
            if (store->rows[task->first_job + i])
                append_job(text, store, (Job){task, i}, cells);
    }
    return folder_write(store->folder, "runs.csv", text->str, text->len, error);
}
