#include "results/runs.h"

#include "results/contradictions.h"
#include "results/folder.h"
#include "support/columns.h"
#include "support/csv.h"

typedef struct {
    const Store *store;
    const Judgement *judgements;
    GString *text;
    const char **cells;
    size_t width; /* the usual columns, those that programs add, and then verdict and check_s */
} RunsTable;

static void append_job(const RunsTable *table, Job job)
{
    const Store *store = table->store;
    const Row *row = store->rows[job_index(job)];
    const char **cells = table->cells;
    g_autofree char *contradicting = contradicting_solvers(job, store->rows);
    row_cells(row, cells);
    cells[column_index("contradicts")] = contradicting;
    for (guint i = 0; i < store->read_columns->len; i++)
        cells[column_count() + i] = row_get(row, store->read_columns->pdata[i]);
    cells[table->width - 2] = verdict_names[table->judgements[job_index(job)].verdict];
    cells[table->width - 1] = row_get(row, NOTE_CHECK_S);
    csv_append_row(table->text, cells, table->width);
}

static void append_header(const RunsTable *table)
{
    const char *const *added = (const char *const *)table->store->read_columns->pdata;
    guint count = table->store->read_columns->len;
    g_autofree char *verdict = late_heading("verdict", added, count);
    g_autofree char *check_s = late_heading("check_s", added, count);
    for (size_t i = 0; i < column_count() + count; i++)
        table->cells[i] = i < column_count() ? column_names()[i] : added[i - column_count()];
    table->cells[table->width - 2] = verdict;
    table->cells[table->width - 1] = check_s;
    csv_append_row(table->text, table->cells, table->width);
}

bool write_runs(const Store *store, const Judgement *judgements, GError **error)
{
    size_t width = column_count() + store->read_columns->len + 2;
    g_autofree const char **cells = g_new(const char *, width);
    g_autoptr(GString) text = g_string_new(NULL);
    RunsTable table = {store, judgements, text, cells, width};
    append_header(&table);
    for (guint index = 0; index < store->plan->tasks->len; index++) {
        const Task *task = store->plan->tasks->pdata[index];
        for (guint i = 0; i < task->options->repeat; i++)
            if (store->rows[task->first_job + i])
                append_job(&table, (Job){task, i});
    }
    return folder_write(store->folder, "runs.csv", text->str, text->len, error);
}
