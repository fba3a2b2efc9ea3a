#include "merge/copying.h"

#include "results/records.h"

enum {
    BUFFER_BYTES = 1 << 20
};

typedef struct {
    Store *store;
    Copying order;
    guint last_fresh;  /* the number of the journal's last "fresh" record, or 0 */
    guint *last_again; /* the same by job, for "again" */
    guint *last_copy;  /* the same for the very result that is to be copied */
    GHashTable *lines; /* the set of the journal's notes and records of hosts */
    GString *buffer;
    bool has_begun;
} Copier;

typedef struct {
    Job job;
    const Found *found;
} Copy;

static bool survey(char **record, guint number, void *data, GError **error G_GNUC_UNUSED)
{
    Copier *copier = data;
    bool is_again = g_str_equal(record[0], "again");
    if (g_str_equal(record[0], "fresh")) {
        copier->last_fresh = number;
        g_hash_table_remove_all(copier->lines);
    }
    if (!is_again && !g_str_equal(record[0], "result")) {
        g_hash_table_add(copier->lines, g_string_free(record_line(record), FALSE));
        return true;
    }
    Job job = job_of_record(copier->store->plan, record);
    if (!job.task || job.repetition >= job.task->options->repeat)
        return true;
    const Found *found = copier->order.found[job_index(job)];
    if (is_again)
        copier->last_again[job_index(job)] = number;
    else if (found && g_str_equal(found->started, record_get(record, "started")))
        copier->last_copy[job_index(job)] = number;
    return true;
}

static bool replaces(const Copier *copier, Job job)
{
    return copier->order.replaces && copier->order.replaces[job_index(job)];
}

static bool is_needed(const Copier *copier, Job job)
{
    guint set_aside = MAX(copier->last_fresh, copier->last_again[job_index(job)]);
    if (!copier->order.found[job_index(job)] || (copier->order.heeds_fresh && set_aside > 0))
        return false;
    return copier->last_copy[job_index(job)] <= set_aside;
}

/* The first line says that what follows is not of the run that the outline knows. */
static void add_line(Copier *copier, GString *line)
{
    if (!copier->has_begun) {
        copier->has_begun = true;
        add_line(copier, record_end(record_new("merge")));
    }
    g_string_append_len(copier->buffer, line->str, (gssize)line->len);
    g_string_free(line, TRUE);
}

static bool flush(Copier *copier, gsize least, GError **error)
{
    if (copier->buffer->len < least)
        return true;
    bool is_appended = journal_append(copier->store->journal, copier->buffer, error);
    g_string_truncate(copier->buffer, 0);
    return is_appended;
}

static bool is_new(Copier *copier, const char *line)
{
    return g_hash_table_add(copier->lines, g_strdup(line));
}

static void add_run(Copier *copier, const Run *run)
{
    add_line(copier, run_record(run));
    add_line(copier, times_record(run));
    g_autoptr(GSList) in_order = g_slist_reverse(g_slist_copy(run->dropped));
    for (const GSList *item = in_order; item; item = item->next)
        add_line(copier, host_record(item->data));
}

/* A run that lost or retired a host is worth knowing even where none of its results stands. */
static void add_notes(Copier *copier, const SourceFolder *source)
{
    for (guint i = 0; i < source->notes->len; i++)
        if (is_new(copier, source->notes->pdata[i]))
            add_line(copier, g_string_new(source->notes->pdata[i]));
    for (guint i = 0; i < source->runs->len; i++) {
        const Run *run = source->runs->pdata[i];
        g_autoptr(GString) line = run_record(run);
        if (run->dropped && is_new(copier, line->str))
            add_run(copier, run);
    }
}

static int in_journal_order(const void *a, const void *b)
{
    off_t one = ((const Copy *)a)->found->place;
    off_t other = ((const Copy *)b)->found->place;
    return (one > other) - (one < other);
}

static bool copy_from(Copier *copier, const SourceFolder *source, GArray *copies, GError **error)
{
    add_notes(copier, source);
    g_array_sort(copies, in_journal_order);
    g_autoptr(Journal) journal = source_folder_open_journal(source, error);
    const Run *run = NULL;
    for (guint i = 0; journal && i < copies->len; i++) {
        Copy copy = g_array_index(copies, Copy, i);
        if (copy.found->run && copy.found->run != run)
            add_run(copier, run = copy.found->run);
        if (replaces(copier, copy.job))
            add_line(copier, again_record(copy.job, ""));
        GString *line = journal_read_line(journal, copy.found->place, error);
        if (!line)
            return false;
        add_line(copier, line);
        if (!flush(copier, BUFFER_BYTES, error))
            return false;
    }
    return journal;
}

/* SourceFolder -> an array of Copy */
static GHashTable *list_copies(const Copier *copier, const GPtrArray *sources)
{
    const Plan *plan = copier->store->plan;
    GHashTable *copies = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_array_unref);
    for (guint i = 0; i < sources->len; i++)
        g_hash_table_insert(copies, sources->pdata[i], g_array_new(FALSE, FALSE, sizeof(Copy)));
    for (guint i = 0; i < plan->tasks->len; i++)
        for (Job job = {plan->tasks->pdata[i], 0}; job.repetition < job.task->options->repeat;
             job.repetition++) {
            Copy copy = {job, copier->order.found[job_index(job)]};
            if (is_needed(copier, job))
                g_array_append_val((GArray *)g_hash_table_lookup(copies, copy.found->source), copy);
        }
    return copies;
}

bool copy_results(Store *store, const GPtrArray *sources, Copying copying, GError **error)
{
    g_autofree guint *last_again = g_new0(guint, store->plan->job_count);
    g_autofree guint *last_copy = g_new0(guint, store->plan->job_count);
    g_autoptr(GHashTable) lines = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GString) buffer = g_string_new(NULL);
    Copier copier = {store, copying, 0, last_again, last_copy, lines, buffer, false};
    if (!journal_replay(store->journal, survey, &copier, &(guint){0}, error))
        return false;
    g_autoptr(GHashTable) copies = list_copies(&copier, sources);
    for (guint i = 0; i < sources->len; i++)
        if (!copy_from(&copier, sources->pdata[i], g_hash_table_lookup(copies, sources->pdata[i]),
                       error))
            return false;
    return flush(&copier, 1, error);
}
