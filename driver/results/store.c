#include "results/store.h"

#include "support/clock.h"
#include "support/columns.h"

#include <math.h>

enum {
    MOST_READ_COLUMNS = 256
};

/* Those that patterns name come first, in their order, and the others by name. */
static void note_read_column(Store *store, const char *name, guint first_place)
{
    GPtrArray *columns = store->read_columns;
    if (name[0] == NOTE_MARK || column_index(name) < column_count() ||
        columns->len >= MOST_READ_COLUMNS ||
        g_ptr_array_find_with_equal_func(columns, name, g_str_equal, NULL))
        return;
    guint place = first_place;
    while (place < columns->len && strcmp(columns->pdata[place], name) < 0)
        place++;
    g_ptr_array_insert(columns, (int)place, g_strdup(name));
}

static void note_pattern_columns(Store *store)
{
    for (guint i = 0; i < store->plan->solvers->len; i++) {
        const Program *program = ((const StudySolver *)store->plan->solvers->pdata[i])->program;
        for (const Pair *const *each = program ? program->reading.patterns : NULL; each && *each;
             each++)
            note_read_column(store, (*each)->key, store->read_columns->len);
    }
    store->pattern_columns = store->read_columns->len;
}

Store *store_new(const char *folder, const Plan *plan, Journal *journal)
{
    Store *store = g_new0(Store, 1);
    store->plan = plan;
    store->folder = g_strdup(folder);
    store->journal = journal;
    store->rows = g_new0(Row *, plan->job_count);
    store->staleness = g_new0(Staleness, plan->job_count);
    store->timeouts = g_new0(guint, plan->tasks->len);
    store->earlier_seconds = g_new(double, plan->tasks->len);
    for (guint i = 0; i < plan->tasks->len; i++)
        store->earlier_seconds[i] = NAN;
    store->runs = g_ptr_array_new_with_free_func((GDestroyNotify)free_run);
    store->read_columns = g_ptr_array_new_with_free_func(g_free);
    store->versions = versions_new();
    note_pattern_columns(store);
    return store;
}

void store_close(Store *store)
{
    for (guint job = 0; job < store->plan->job_count; job++)
        g_free(store->rows[job]);
    g_free(store->rows);
    g_free(store->staleness);
    g_free(store->timeouts);
    g_free(store->earlier_seconds);
    g_ptr_array_unref(store->runs);
    g_ptr_array_unref(store->read_columns);
    g_hash_table_unref(store->versions);
    journal_close(store->journal);
    g_free(store->folder);
    g_free(store);
}

bool store_begin_run(Store *store, guint ranks, GStrv hosts, GStrv processors, GStrv machines,
                     GError **error)
{
    Run *run = g_new(Run, 1);
    *run = (Run){.started = iso_time(g_get_real_time()),
                 .ranks = ranks,
                 .hosts = g_strdupv(hosts),
                 .processors = g_strdupv(processors),
                 .machines = g_strdupv(machines)};
    g_mutex_lock(&store->mutex);
    g_ptr_array_add(store->runs, run);
    g_mutex_unlock(&store->mutex);
    store->times_due = g_get_monotonic_time() + G_USEC_PER_SEC;
    g_autoptr(GString) record = run_record(run);
    return journal_append(store->journal, record, error);
}

void store_keep_row(Store *store, Job job, Row *row)
{
    g_assert(!store->rows[job_index(job)]);
    store->rows[job_index(job)] = row;
    store->finished++;
    store->timeouts[job.task->index] += row_status(row) == STATUS_TIMEOUT;
    for (const char *name = NULL; job.task->solver->program && (name = row_next_extra(row, name));)
        note_read_column(store, name, store->pattern_columns);
}

bool store_add(Store *store, Job job, Outcome *outcome, GError **error)
{
    g_assert(outcome->record->len > 0);
    if (!journal_append(store->journal, outcome->record, error))
        return false;
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&store->mutex);
    store_keep_row(store, job, g_steal_pointer(&outcome->row));
    Run *run = store->runs->pdata[store->runs->len - 1];
    run->jobs++;
    run->has_rows = true;
    return true;
}

bool store_note_times(Store *store, double wall_s, double busy_s, bool is_last, GError **error)
{
    Run *run = store->runs->pdata[store->runs->len - 1];
    g_mutex_lock(&store->mutex);
    run->wall_s = wall_s;
    run->busy_s = busy_s;
    g_mutex_unlock(&store->mutex);
    gint64 now = g_get_monotonic_time();
    if (!is_last && now < store->times_due)
        return true;
    store->times_due = now + G_USEC_PER_SEC;
    g_autoptr(GString) record = times_record(run);
    return journal_append(store->journal, record, error);
}

void store_note_host(Store *store, HostFate fate, const char *host, const char *reason)
{
    Run *run = store->runs->pdata[store->runs->len - 1];
    g_mutex_lock(&store->mutex);
    run_drop_host(run, fate, host, reason);
    g_mutex_unlock(&store->mutex);
    g_autoptr(GString) record = host_record(run->dropped->data);
    journal_append(store->journal, record, NULL);
}

bool is_median_timeout(const Store *store, const Task *task)
{
    return 2 * store->timeouts[task->index] >= task->options->repeat;
}

guint count_skipped(const Store *store)
{
    guint skipped = 0;
    for (guint index = 0; index < store->plan->tasks->len; index++) {
        const Task *task = store->plan->tasks->pdata[index];
        for (guint i = 0; is_median_timeout(store, task) && i < task->options->repeat; i++)
            skipped += !store->rows[task->first_job + i];
    }
    return skipped;
}
