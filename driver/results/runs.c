#include "results/runs.h"

#include "results/folder.h"
#include "support/columns.h"
#include "support/csv.h"

bool write_runs(const Store *store, GError **error)
{
    g_autoptr(GString) text = g_string_new(NULL);
    csv_append_row(text, column_names(), column_count());
    g_autofree const char **cells = g_new(const char *, column_count());
    for (guint job = 0; job < store->plan->job_count; job++)
        if (store->rows[job]) {
            row_cells(store->rows[job], cells);
            csv_append_row(text, cells, column_count());
        }
    return folder_write(store->folder, "runs.csv", text->str, text->len, error);
}
