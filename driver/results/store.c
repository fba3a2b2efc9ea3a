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
    store->is_reread = g_new0(bool, plan->job_count);
    store->tallies = g_new0(Tally, plan->tasks->len);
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
    g_free(store->is_reread);
    g_free(store->tallies);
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
    *run = (Run){.id = g_uuid_string_random(),
                 .started = iso_time(g_get_real_time()),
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

static void count_result(Store *store, const Task *task, Status status)
{
    Tally *tally = &store->tallies[task->index];
    bool had_hit_limit = has_hit_limit(store, task);
    tally->results++;
    tally->timeouts += status == STATUS_TIMEOUT;
    tally->at_limit += status == STATUS_TIMEOUT || status == STATUS_MEMOUT;
    if (had_hit_limit || !has_hit_limit(store, task))
        return;
    for (const Task *larger = task->larger; larger; larger = larger->larger) {
        store->tallies[larger->index].stopped_by = task;
        if (has_hit_limit(store, larger))
            break;
    }
}

void store_keep_row(Store *store, Job job, Row *row)
{
    g_assert(!store->rows[job_index(job)]);
    store->rows[job_index(job)] = row;
    store->finished++;
    count_result(store, job.task, row_status(row));
    for (const char *name = NULL; job.task->solver->program && (name = row_next_extra(row, name));)
        note_read_column(store, name, store->pattern_columns);
}

bool store_add(Store *store, const EndedJob *ended, guint count, GError **error)
{
    if (count == 0)
        return true;
    GString *lines = ended[0].outcome->record;
    for (guint i = 1; i < count; i++)
        g_string_append_len(lines, ended[i].outcome->record->str,
                            (gssize)ended[i].outcome->record->len);
    if (!journal_append(store->journal, lines, error))
        return false;
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&store->mutex);
    for (guint i = 0; i < count; i++)
        store_keep_row(store, ended[i].job, g_steal_pointer(&ended[i].outcome->row));
    Run *run = store->runs->pdata[store->runs->len - 1];
    run->jobs += count;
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

bool has_hit_limit(const Store *store, const Task *task)
{
    return 2 * store->tallies[task->index].at_limit >= task->options->repeat;
}

bool needs_no_more(const Store *store, const Task *task)
{
    const Tally *tally = &store->tallies[task->index];
    return 2 * tally->timeouts >= task->options->repeat || tally->stopped_by;
}

static guint count_needless(const Store *store, bool is_by_frontier)
{
    guint count = 0;
    for (guint i = 0; i < store->plan->tasks->len; i++) {
        const Task *task = store->plan->tasks->pdata[i];
        if (is_by_frontier ? store->tallies[i].stopped_by != NULL : needs_no_more(store, task))
            count += task->options->repeat - store->tallies[i].results;
    }
    return count;
}

guint count_skipped(const Store *store)
{
    return count_needless(store, false);
}

guint count_beyond_frontier(const Store *store)
{
    return count_needless(store, true);
}

guint *count_other_builds(const Store *store)
{
    guint *counts = g_new0(guint, store->plan->solvers->len);
    for (guint i = 0; store->choices && i < store->plan->tasks->len; i++) {
        const Task *task = store->plan->tasks->pdata[i];
        for (guint job = task->first_job; job < task->first_job + task->options->repeat; job++)
            counts[task->solver->index] += store->choices[job].other_build != NULL;
    }
    return counts;
}
