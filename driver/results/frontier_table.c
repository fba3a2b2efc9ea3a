#include "results/frontier_table.h"

#include "plan/frontier.h"
#include "results/folder.h"
#include "support/csv.h"
#include "support/quantity.h"

#include <glib/gstdio.h>
#include <math.h>

static const char *const header[] = {"suite",       "case",      "params",        "k_asked",
                                     "solver",      "parameter", "skipped_after", "limit_s",
                                     "cpu_limit_s", "limit_mb"};

static char *limit_cell(double limit)
{
    return isfinite(limit) ? g_strdup_printf("%.10g", limit) : NULL;
}

static void append_task(GString *text, const Store *store, const Task *task)
{
    const Tally *tally = &store->tallies[task->index];
    if (tally->results == 0 && !tally->stopped_by)
        return;
    const char *parameter = task->options->frontier;
    g_autofree char *size = tally->results == 0
                                ? split_parameter(tally->stopped_by->of->params, parameter, NULL)
                                : NULL;
    g_autofree char *seconds = limit_cell(task->options->limits.seconds);
    g_autofree char *cpu_seconds = limit_cell(task->options->limits.cpu_seconds);
    g_autofree char *megabytes = limit_cell(task->options->limits.bytes / MEBIBYTE);
    const char *cells[] = {task->of->suite->name,
                           task->of->name,
                           task->of->params,
                           task->k,
                           task->solver->name,
                           parameter,
                           size,
                           seconds,
                           cpu_seconds,
                           megabytes};
    csv_append_row(text, cells, G_N_ELEMENTS(cells));
}

bool write_frontier_table(const Store *store, GError **error)
{
    g_autoptr(GString) text = g_string_new(NULL);
    csv_append_row(text, header, G_N_ELEMENTS(header));
    gsize header_size = text->len;
    for (guint i = 0; i < store->plan->tasks->len; i++)
        if (((const Task *)store->plan->tasks->pdata[i])->options->frontier)
            append_task(text, store, store->plan->tasks->pdata[i]);
    if (text->len > header_size)
        return folder_write(store->folder, FRONTIER_TABLE, text->str, text->len, error);
    /* A file of that name that is the user's own stays. */
    g_autofree char *path = g_build_filename(store->folder, FRONTIER_TABLE, NULL);
    g_autofree char *held = NULL;
    if (g_file_get_contents(path, &held, NULL, NULL) && g_str_has_prefix(held, text->str))
        g_unlink(path);
    return true;
}
