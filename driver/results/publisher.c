#include "results/publisher.h"

#include "results/frontier_table.h"
#include "results/meta.h"
#include "results/outline.h"
#include "results/records.h"
#include "results/runs.h"
#include "results/tables.h"
#include "support/failure.h"
#include "support/signals.h"

enum {
    FILES_INTERVAL_US = 50000, /* so short that a round is too little work to disturb a job */
    TABLES_INTERVAL_US = G_USEC_PER_SEC,
    TABLES_SHARE = 50, /* the tables get one part in this many of the time, at most */
};

struct Publisher {
    Store *store;
    GThread *thread; /* without one, everything is written at the end */
    GAsyncQueue *stop;
    off_t restored;  /* the journal's files are written up to here */
    guint published; /* how many results the tables have */
    gint64 tables_due;
    GError *_Atomic failure;
};

bool write_tables(const Store *store, GError **error)
{
    g_autofree Judgement *judgements = judge_jobs(store->plan, store->rows);
    return write_runs(store, judgements, error) && write_summaries(store, judgements, error) &&
           write_frontier_table(store, error) && write_meta(store, error);
}

static void *copy_run(const void *run, void *data G_GNUC_UNUSED)
{
    return g_memdup2(run, sizeof(Run));
}

static void *copy_name(const void *name, void *data G_GNUC_UNUSED)
{
    return g_strdup(name);
}

/* It shares the rows and the runs' texts with the store. */
static Store take_snapshot(Store *store)
{
    const Plan *plan = store->plan;
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&store->mutex);
    Store snapshot = {.plan = plan,
                      .folder = store->folder,
                      .versions = store->versions,
                      .part = store->part,
                      .tallies = g_memdup2(store->tallies, plan->tasks->len * sizeof(Tally)),
                      .rows = g_memdup2(store->rows, plan->job_count * sizeof(Row *)),
                      .finished = store->finished,
                      .runs = g_ptr_array_copy(store->runs, copy_run, NULL),
                      .read_columns = g_ptr_array_copy(store->read_columns, copy_name, NULL)};
    g_ptr_array_set_free_func(snapshot.runs, g_free);
    return snapshot;
}

static void clear_snapshot(Store *snapshot)
{
    g_free(snapshot->tallies);
    g_free(snapshot->rows);
    g_ptr_array_unref(snapshot->runs);
    g_ptr_array_unref(snapshot->read_columns);
}

static bool has_unpublished(Publisher *publisher)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&publisher->store->mutex);
    return publisher->store->finished > publisher->published;
}

static void publish_tables(Publisher *publisher)
{
    GError *failure = NULL;
    Store snapshot = take_snapshot(publisher->store);
    if (!journal_sync(publisher->store->journal, &failure))
        publisher->failure = failure;
    gint64 before = g_get_monotonic_time();
    if (!failure && write_tables(&snapshot, NULL))
        publisher->published = snapshot.finished;
    clear_snapshot(&snapshot);
    publisher->tables_due =
        before + MAX(TABLES_INTERVAL_US, TABLES_SHARE * (g_get_monotonic_time() - before));
}

static bool is_behind(const Publisher *publisher)
{
    return publisher->restored < journal_size(publisher->store->journal);
}

static bool restore_next(Publisher *publisher, GError **error)
{
    off_t next = publisher->restored;
    g_auto(GStrv) record = journal_read(publisher->store->journal, &next, error);
    if (!record)
        return false;
    for (char **pair = record + 1; *pair; pair += 2)
        if (is_file_key(pair[0]) &&
            !restore_file(publisher->store->folder, pair[0], pair[1], error))
            return false;
    publisher->restored = next;
    return true;
}

static void *publish(void *data)
{
    Publisher *publisher = data;
    for (guint64 pause = FILES_INTERVAL_US;
         !publisher->failure && !g_async_queue_timeout_pop(publisher->stop, pause);) {
        bool is_written = !is_behind(publisher) || restore_next(publisher, NULL);
        if (g_get_monotonic_time() >= publisher->tables_due && has_unpublished(publisher))
            publish_tables(publisher);
        pause = !is_written ? TABLES_INTERVAL_US : is_behind(publisher) ? 0 : FILES_INTERVAL_US;
    }
    return NULL;
}

Publisher *publisher_new(Store *store)
{
    Publisher *publisher = g_new0(Publisher, 1);
    publisher->store = store;
    publisher->stop = g_async_queue_new();
    publisher->restored = journal_size(store->journal);
    publisher->published = store->finished;
    publisher->tables_due = g_get_monotonic_time() + TABLES_INTERVAL_US;
    publisher->thread = thread_without_signals("publisher", publish, publisher);
    return publisher;
}

bool publisher_check(Publisher *publisher, GError **error)
{
    const GError *failure = publisher->failure;
    return !failure || fail_with_message(error, g_strdup(failure->message));
}

bool publisher_finish(Publisher *publisher, GError **error)
{
    g_async_queue_push(publisher->stop, publisher);
    if (publisher->thread)
        g_thread_join(publisher->thread);
    bool is_written =
        publisher_check(publisher, error) && journal_sync(publisher->store->journal, error) &&
        write_tables(publisher->store, error) && write_outline(publisher->store, error);
    while (is_written && is_behind(publisher))
        is_written = restore_next(publisher, error);
    if (publisher->failure)
        g_error_free(publisher->failure);
    g_async_queue_unref(publisher->stop);
    g_free(publisher);
    return is_written;
}
