#include "results/store.h"

#include "results/folder.h"
#include "results/meta.h"
#include "results/records.h"
#include "results/runs.h"
#include "results/tables.h"
#include "support/columns.h"
#include "support/failure.h"
#include "worker/worker.h"

#include <math.h>

Store *store_open(const char *folder, const Plan *plan, GError **error)
{
    Journal *journal = check_meta_format(folder, error) ? folder_claim(folder, error) : NULL;
    if (!journal)
        return NULL;
    Store *store = g_new0(Store, 1);
    store->plan = plan;
    store->folder = g_strdup(folder);
    store->journal = journal;
    store->rows = g_new0(Row *, plan->job_count);
    store->earlier_seconds = g_new(double, plan->tasks->len);
    for (guint i = 0; i < plan->tasks->len; i++)
        store->earlier_seconds[i] = NAN;
    store->runs = g_ptr_array_new_with_free_func((GDestroyNotify)free_run);
    store->read_columns = g_ptr_array_new_with_free_func(g_free);
    return store;
}

void store_close(Store *store)
{
    for (guint job = 0; job < store->plan->job_count; job++)
        g_free(store->rows[job]);
    g_free(store->rows);
    g_free(store->earlier_seconds);
    g_ptr_array_unref(store->runs);
    g_ptr_array_unref(store->read_columns);
    journal_close(store->journal);
    g_free(store->folder);
    g_free(store);
}

static void remove_dropped_tables(const Store *store)
{
    g_autoptr(GHashTable) dropped = tables_in_meta(store->folder);
    for (guint i = 0; i < store->plan->suites->len; i++) {
        g_autofree char *path = table_path(store->plan->suites->pdata[i]);
        g_hash_table_remove(dropped, path);
    }
    GHashTableIter tables;
    g_hash_table_iter_init(&tables, dropped);
    for (void *path; g_hash_table_iter_next(&tables, &path, NULL);)
        if (is_name_within(path, "tables"))
            folder_remove(store->folder, path);
}

bool store_resume(Store *store, bool fresh, GError **error)
{
    if (!replay_records(store, fresh, error))
        return false;
    remove_dropped_tables(store);
    g_autofree char *shields = g_build_filename(store->folder, "shields", NULL);
    if (g_mkdir_with_parents(shields, 0777) != 0)
        return fail_with_errno(error, shields, "make the folder");
    return store_publish(store, error);
}

bool store_begin_run(Store *store, guint ranks, GStrv hosts, GStrv processors, GError **error)
{
    Run *run = g_new(Run, 1);
    *run = (Run){.started = iso_time(g_get_real_time()),
                 .ranks = ranks,
                 .hosts = g_strdupv(hosts),
                 .processors = g_strdupv(processors)};
    g_ptr_array_add(store->runs, run);
    g_autoptr(GString) record = run_record(run);
    return journal_append(store->journal, record, error);
}

static void name_job(Outcome *outcome, Job job)
{
    const Case *of = job.task->of;
    outcome_set(outcome, "suite", "%s", of->suite->name);
    outcome_set(outcome, "case", "%s", of->name);
    outcome_set(outcome, "params", "%s", of->params);
    outcome_set(outcome, "k_asked", "%s", job.task->k);
    outcome_set(outcome, "repetition", "%u", job.repetition + 1);
    for (guint i = 0; i < outcome->files->len; i++)
        if (g_str_equal(g_array_index(outcome->files, CircuitFile, i).extension, "aag")) {
            g_autofree char *path = circuit_path(job.task, "aag");
            outcome_set(outcome, "shield", "%s", path);
        }
}

bool store_add(Store *store, Job job, Outcome *outcome, double wall_s, double busy_s,
               GError **error)
{
    Run *run = store->runs->pdata[store->runs->len - 1];
    run->wall_s = wall_s;
    run->busy_s = busy_s;
    name_job(outcome, job);
    if (isfinite(job.task->options->limits.seconds))
        outcome_set(outcome, "limit_s", "%.10g", job.task->options->limits.seconds);
    outcome_set(outcome, "solver", "default");
    g_autoptr(GString) record = result_record(job, outcome, run);
    if (!journal_append(store->journal, record, error))
        return false;
    for (guint i = 0; i < outcome->files->len; i++) {
        const CircuitFile *file = &g_array_index(outcome->files, CircuitFile, i);
        g_autofree char *path = circuit_path(job.task, file->extension);
        if (!folder_write(store->folder, path, g_bytes_get_data(file->bytes, NULL),
                          g_bytes_get_size(file->bytes), error))
            return false;
    }
    store->rows[job.task->first_job + job.repetition] =
        row_new(column_names(), (const char *const *)outcome->cells, column_count());
    store->finished++;
    run->jobs++;
    run->has_rows = true;
    return true;
}

bool store_publish(Store *store, GError **error)
{
    return journal_sync(store->journal, error) && write_runs(store, error) &&
           write_summaries(store, error) && write_meta(store, error);
}
