#include "results/records.h"

#include "results/folder.h"
#include "support/columns.h"
#include "support/quantity.h"

#include <math.h>

static double record_number(char **record, const char *key)
{
    return g_ascii_strtod(record_get(record, key), NULL);
}

GString *run_record(const Run *run)
{
    g_autofree char *hosts = g_strjoinv("\n", run->hosts);
    g_autofree char *processors = g_strjoinv("\n", run->processors);
    GString *record = record_new("run");
    record_add(record, "started", run->started);
    record_add_number(record, "ranks", run->ranks);
    record_add(record, "hosts", hosts);
    record_add(record, "processors", processors);
    return record;
}

Run *run_from_record(char **record)
{
    Run *run = g_new0(Run, 1);
    run->started = g_strdup(record_get(record, "started"));
    run->ranks = (guint)g_ascii_strtoull(record_get(record, "ranks"), NULL, 10);
    run->hosts = g_strsplit(record_get(record, "hosts"), "\n", -1);
    run->processors = g_strsplit(record_get(record, "processors"), "\n", -1);
    return run;
}

void free_run(Run *run)
{
    g_free(run->started);
    g_strfreev(run->hosts);
    g_strfreev(run->processors);
    g_free(run);
}

char *circuit_path(const Task *task, const char *extension)
{
    return g_strdup_printf("shields/%s/%s.%s", task->of->suite->file_name, task->file_name,
                           extension);
}

GString *result_record(Job job, const Outcome *outcome, const Run *run)
{
    g_autofree char *identity = task_identity(job.task);
    GString *record = record_new("result");
    for (size_t i = 0; i < column_count(); i++)
        if (*outcome->cells[i])
            record_add(record, column_names()[i], outcome->cells[i]);
    record_add(record, "identity", identity);
    record_add_number(record, "limit_s", job.task->options->limits.seconds);
    record_add_number(record, "limit_bytes", job.task->options->limits.bytes);
    record_add_number(record, "run_wall_s", run->wall_s);
    record_add_number(record, "run_busy_s", run->busy_s);
    for (guint i = 0; i < outcome->files->len; i++) {
        const CircuitFile *file = &g_array_index(outcome->files, CircuitFile, i);
        g_autofree char *path = circuit_path(job.task, file->extension);
        g_autofree char *text =
            g_base64_encode(g_bytes_get_data(file->bytes, NULL), g_bytes_get_size(file->bytes));
        record_add(record, path, text);
    }
    return record;
}

typedef struct {
    Store *store;
    guint last_fresh;      /* the number of the last "fresh" record, or 0 */
    Run *run;              /* that the records now being read belong to */
    GHashTable *is_wanted; /* each circuit's path on record -> whether a standing result has it */
} Replay;

static bool find_last_fresh(char **record, guint number, void *data, GError **error G_GNUC_UNUSED)
{
    if (g_str_equal(record[0], "fresh"))
        ((Replay *)data)->last_fresh = number;
    return true;
}

static Row *row_from_record(char **record)
{
    g_autofree const char **cells = g_new(const char *, column_count());
    for (size_t i = 0; i < column_count(); i++)
        cells[i] = record_get(record, column_names()[i]);
    if (g_str_equal(cells[column_index("limit_s")], "inf"))
        cells[column_index("limit_s")] = "";
    return row_new(column_names(), cells, column_count());
}

/* A changed limit affects the jobs that hit the old one, and those that would hit the new one. */
static bool would_end_alike(char **record, const Row *row, Limits limits)
{
    Status status = row_status(row);
    bool in_time = record_number(record, "limit_s") == limits.seconds ||
                   (status != STATUS_TIMEOUT && row_number(row, "wall_s") <= limits.seconds);
    bool in_memory =
        record_number(record, "limit_bytes") == limits.bytes ||
        (status != STATUS_MEMOUT && row_number(row, "peak_rss_mb") * MEBIBYTE <= limits.bytes);
    return in_time && in_memory;
}

static bool still_stands(char **record, const Row *row, const Task *task)
{
    g_autofree char *identity = task_identity(task);
    return row_status(row) != STATUS_ERROR && row_status(row) != STATUS_CRASHED &&
           g_str_equal(identity, record_get(record, "identity")) &&
           would_end_alike(record, row, task->options->limits);
}

/* Returns whether the result is taken up. */
static bool offer_result(Replay *replay, char **record, bool is_set_aside)
{
    Store *store = replay->store;
    const Task *task =
        plan_find(store->plan, record_get(record, "suite"), record_get(record, "case"),
                  record_get(record, "params"), record_get(record, "k_asked"));
    if (!task)
        return false;
    g_autofree Row *row = row_from_record(record);
    if (row_status(row) != STATUS_ERROR)
        store->earlier_seconds[task->index] = row_number(row, "wall_s");
    double repetition = row_number(row, "repetition");
    bool is_planned = repetition >= 1 && repetition <= task->options->repeat;
    if (is_set_aside || !is_planned || !still_stands(record, row, task))
        return false;
    Row **slot = &store->rows[task->first_job + (guint)repetition - 1];
    if (*slot)
        return false;
    *slot = g_steal_pointer(&row);
    store->finished++;
    return true;
}

static bool restore_circuits(Replay *replay, char **record, bool is_taken, GError **error)
{
    for (char **pair = record + 1; *pair; pair += 2) {
        if (!is_name_within(pair[0], "shields") || g_hash_table_lookup(replay->is_wanted, pair[0]))
            continue;
        g_hash_table_insert(replay->is_wanted, g_strdup(pair[0]), GINT_TO_POINTER(is_taken));
        gsize size = 0;
        g_autofree guchar *bytes = is_taken ? g_base64_decode(pair[1], &size) : NULL;
        if (is_taken && !folder_write(replay->store->folder, pair[0], bytes, size, error))
            return false;
    }
    return true;
}

static bool take_record(char **record, guint number, void *data, GError **error)
{
    Replay *replay = data;
    if (g_str_equal(record[0], "run")) {
        replay->run = run_from_record(record);
        g_ptr_array_add(replay->store->runs, replay->run);
    }
    if (!g_str_equal(record[0], "result"))
        return true;
    bool is_taken = offer_result(replay, record, number < replay->last_fresh);
    if (replay->run) {
        replay->run->jobs++;
        replay->run->wall_s = record_number(record, "run_wall_s");
        replay->run->busy_s = record_number(record, "run_busy_s");
        replay->run->has_rows |= is_taken;
    }
    return restore_circuits(replay, record, is_taken, error);
}

bool replay_records(Store *store, bool fresh, GError **error)
{
    g_autoptr(GHashTable) is_wanted = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Replay replay = {.store = store, .is_wanted = is_wanted};
    if (!journal_replay(store->journal, find_last_fresh, &replay, &store->damaged_records, error))
        return false;
    if (fresh) {
        g_autoptr(GString) record = record_new("fresh");
        replay.last_fresh = G_MAXUINT;
        if (!journal_append(store->journal, record, error))
            return false;
    }
    if (!journal_replay(store->journal, take_record, &replay, &store->damaged_records, error))
        return false;

    GHashTableIter circuits;
    g_hash_table_iter_init(&circuits, is_wanted);
    for (void *path, *wanted; g_hash_table_iter_next(&circuits, &path, &wanted);)
        if (!wanted)
            folder_remove(store->folder, path);
    return true;
}
