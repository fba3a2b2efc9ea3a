#include "results/replay.h"

#include "results/folder.h"
#include "results/records.h"
#include "results/standing.h"

typedef struct {
    Store *store;
    const Resumption *resumption;
    bool has_batch_job_begun; /* it has set results aside before */
    guint last_fresh;         /* the number of the last "fresh" record, or 0 */
    guint *last_again;        /* the same by job, for "again" */
    guint *last_result;       /* the same for "result", of the jobs that are not chosen */
    Run *run;                 /* that the records now being read belong to */
    GHashTable *is_wanted;    /* each file's path on record -> whether a standing result has it */
    PastRuns *past;
    GHashTable *runs; /* by id */
} Replay;

static bool is_planned(Job job)
{
    return job.task && job.repetition < job.task->options->repeat;
}

static bool find_last_records(char **record, guint number, void *data, GError **error G_GNUC_UNUSED)
{
    Replay *replay = data;
    past_runs_add(replay->past, record);
    const bool *is_chosen = replay->resumption->is_chosen;
    bool is_fresh = g_str_equal(record[0], "fresh");
    bool is_again = g_str_equal(record[0], "again");
    if (is_fresh)
        replay->last_fresh = number;
    if (is_fresh || is_again)
        replay->has_batch_job_begun |=
            g_str_equal(record_get(record, "batch_job"), replay->resumption->batch_job);
    if (!is_again && !(is_chosen && g_str_equal(record[0], "result")))
        return true;
    Job job = job_of_record(replay->store->plan, record);
    if (is_planned(job) && (is_again || !is_chosen[job_index(job)]))
        (is_again ? replay->last_again : replay->last_result)[job_index(job)] = number;
    return true;
}

static bool start_afresh(Replay *replay, GError **error)
{
    const bool *is_chosen = replay->resumption->is_chosen;
    const char *batch_job = replay->resumption->batch_job;
    const Plan *plan = replay->store->plan;
    g_autoptr(GString) lines = is_chosen ? g_string_new(NULL) : fresh_record(batch_job);
    replay->last_fresh = is_chosen ? replay->last_fresh : G_MAXUINT;
    for (guint i = 0; is_chosen && i < plan->tasks->len; i++)
        for (Job job = {plan->tasks->pdata[i], 0}; is_planned(job); job.repetition++)
            if (is_chosen[job_index(job)]) {
                g_autoptr(GString) line = again_record(job, batch_job);
                g_string_append(lines, line->str);
                replay->last_again[job_index(job)] = G_MAXUINT;
            }
    return journal_append(replay->store->journal, lines, error);
}

static bool take_if_chosen(Store *store, Job job, Row **row)
{
    const Choice *choice = &store->choices[job_index(job)];
    if (g_strcmp0(choice->started, row_get(*row, "started")) != 0)
        return false;
    if (choice->reread) {
        g_free(*row);
        *row = g_memdup2(choice->reread, row_size(choice->reread));
        set_limits(row, job.task->options->limits);
    }
    forget_bulky_notes(row);
    store->is_reread[job_index(job)] = choice->reread;
    store_keep_row(store, job, g_steal_pointer(row));
    return true;
}

/* Returns whether the result is taken up. A failure stands while its job is not to run again. */
static bool offer_result(Replay *replay, char **record, guint number)
{
    Store *store = replay->store;
    Job job = job_of_record(store->plan, record);
    if (!job.task)
        return false;
    g_autofree Row *row = row_of_record(record, job.task);
    if (row_status(row) != STATUS_ERROR)
        store->earlier_seconds[job.task->index] = row_number(row, "wall_s");
    if (!is_planned(job) || store->rows[job_index(job)] ||
        number < MAX(replay->last_fresh, replay->last_again[job_index(job)]))
        return false;
    if (store->choices)
        return take_if_chosen(store, job, &row);
    Staleness why = staleness_of(replay->past, record, job.task, &row);
    if (number == replay->last_result[job_index(job)] &&
        (why == STALE_FAILURE || why == STALE_SHORTAGE || why == STALE_DISTURBANCE))
        why = NOT_STALE;
    store->staleness[job_index(job)] = why;
    if (why != NOT_STALE)
        return false;
    const Program *program = job.task->solver->program;
    store->is_reread[job_index(job)] =
        program && !g_str_equal(record_get(record, "reading"), program->reading_digest);
    store_keep_row(store, job, g_steal_pointer(&row));
    return true;
}

static bool restore_files(Replay *replay, char **record, bool is_taken, GError **error)
{
    for (char **pair = record + 1; *pair; pair += 2) {
        if (!is_file_key(pair[0]) || g_hash_table_lookup(replay->is_wanted, pair[0]))
            continue;
        g_hash_table_insert(replay->is_wanted, g_strdup(pair[0]), GINT_TO_POINTER(is_taken));
        if (is_taken && !restore_file(replay->store->folder, pair[0], pair[1], error))
            return false;
    }
    return true;
}

static bool take_record(char **record, guint number, void *data, GError **error)
{
    Replay *replay = data;
    if (g_str_equal(record[0], "run"))
        replay->run = run_of_record(replay->store->runs, replay->runs, record);
    if (replay->run)
        run_take_record(replay->run, record);
    versions_take_record(replay->store->versions, record);
    if (!g_str_equal(record[0], "result"))
        return true;
    bool is_taken = offer_result(replay, record, number);
    if (replay->run) {
        replay->run->jobs++;
        replay->run->has_rows |= is_taken;
    }
    return restore_files(replay, record, is_taken, error);
}

bool replay_records(Store *store, const Resumption *resumption, GError **error)
{
    g_autoptr(GHashTable) is_wanted = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autofree guint *last_again = g_new0(guint, store->plan->job_count);
    g_autofree guint *last_result = g_new0(guint, store->plan->job_count);
    g_autoptr(PastRuns) past = past_runs_new(store->folder);
    g_autoptr(GHashTable) runs = g_hash_table_new(g_str_hash, g_str_equal);
    Replay replay = {store,
                     resumption,
                     .last_again = last_again,
                     .last_result = last_result,
                     .is_wanted = is_wanted,
                     .past = past,
                     .runs = runs};
    if (!journal_replay(store->journal, find_last_records, &replay, &store->damaged_records, error))
        return false;
    bool is_fresh =
        resumption->is_fresh && !(resumption->is_requeued && replay.has_batch_job_begun);
    if ((is_fresh && !start_afresh(&replay, error)) ||
        !journal_replay(store->journal, take_record, &replay, &store->damaged_records, error))
        return false;
    g_autoptr(GString) learnt = past_runs_record(past);
    if (learnt && !journal_append(store->journal, learnt, error))
        return false;

    GHashTableIter files;
    g_hash_table_iter_init(&files, is_wanted);
    for (void *path, *wanted; g_hash_table_iter_next(&files, &path, &wanted);)
        if (!wanted)
            folder_remove(store->folder, path);
    return true;
}
