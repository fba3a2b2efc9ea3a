#include "merge/reading.h"

#include "merge/earlier_outline.h"
#include "merge/outline_reader.h"
#include "plan/building.h"
#include "results/outline.h"
#include "results/records.h"
#include "results/standing.h"
#include "support/failure.h"

typedef struct {
    SourceFolder *source;
    Journal *journal;
    GHashTable *runs; /* by id */
    Run *run;
    bool is_merging;      /* a merge began after the outline was written */
    bool has_earlier_run; /* so did a run of a release that writes no outline */
    bool has_named_run;   /* the latest run or merge was of a release that does */
} Scan;

static guint64 hash_first_file(char **record)
{
    for (char **pair = record + 1; *pair; pair += 2)
        if (is_file_key(pair[0])) {
            g_autofree char *digest = g_compute_checksum_for_string(G_CHECKSUM_MD5, pair[0], -1);
            return g_ascii_strtoull(digest + strlen(digest) / 2, NULL, 16);
        }
    return 0;
}

static void take_result(Scan *scan, char **record, bool is_later)
{
    Plan *plan = scan->source->plan;
    Job job = job_of_record(plan, record);
    if (!job.task || job.repetition >= job.task->options->repeat)
        return;
    Found *found = &g_array_index(scan->source->found, Found, job_index(job));
    const char *started = record_get(record, "started");
    if (found->started ? !g_str_equal(found->started, started) : !is_later || scan->is_merging)
        return;
    g_autofree Row *row = row_of_record(record, job.task);
    found->source = scan->source;
    found->started = found->started ? found->started : plan_keep_text(plan, started);
    found->build = found->build ? found->build : solver_build_in(plan, job.task->solver);
    found->place = journal_place(scan->journal);
    found->run = scan->run;
    found->is_provisional =
        staleness_of_ending(record, found->reread ? found->reread : row, job.task) != NOT_STALE;
    found->file_hash = hash_first_file(record);
}

static bool take_record(char **record, guint number G_GNUC_UNUSED, void *data,
                        GError **error G_GNUC_UNUSED)
{
    Scan *scan = data;
    SourceFolder *source = scan->source;
    bool is_later = journal_place(scan->journal) >= source->outlined;
    if (g_str_equal(record[0], "run")) {
        scan->run = run_of_record(source->runs, scan->runs, record);
        scan->has_named_run = *record_get(record, "id");
        scan->has_earlier_run |= is_later && !scan->has_named_run;
        if (strcmp(scan->run->started, source->latest_start) > 0)
            source->latest_start = scan->run->started;
    }
    if (scan->run)
        run_take_record(scan->run, record);
    scan->is_merging |= is_later && g_str_equal(record[0], "merge");
    if (g_str_equal(record[0], "fresh"))
        g_ptr_array_set_size(source->notes, 0);
    if (g_str_equal(record[0], "version") || g_str_equal(record[0], "configuration"))
        g_ptr_array_add(source->notes, g_string_free(record_line(record), FALSE));
    if (source->plan && g_str_equal(record[0], "result"))
        take_result(scan, record, is_later);
    return true;
}

/* `outline` may be NULL. */
static SourceFolder *read_by_outline(const char *folder, char *outline, Scan *scan, GError **error)
{
    g_autoptr(SourceFolder) source = source_folder_new(folder);
    g_autoptr(Journal) journal = source_folder_open_journal(source, error);
    g_autoptr(GHashTable) runs = g_hash_table_new(g_str_hash, g_str_equal);
    *scan = (Scan){source, journal, .runs = runs};
    bool is_read = journal && (!outline || read_outline(source, outline, error)) &&
                   journal_replay(journal, take_record, scan, &source->damaged_records, error);
    return is_read ? g_steal_pointer(&source) : NULL;
}

static bool has_file(const char *folder, const char *name)
{
    g_autofree char *path = g_build_filename(folder, name, NULL);
    return g_file_test(path, G_FILE_TEST_EXISTS);
}

static bool check_folder(const char *folder, GError **error)
{
    if (!g_file_test(folder, G_FILE_TEST_IS_DIR))
        return fail_in(error, folder,
                       "there is no such folder; give those that 'shieldbench run' wrote with -o");
    if (!has_file(folder, "journal"))
        return fail_in(error, folder,
                       "this folder has no journal, which holds the results; give those that "
                       "'shieldbench run' wrote with -o");
    return true;
}

SourceFolder *source_folder_read(const char *folder, GError **error)
{
    g_autofree char *path = g_build_filename(folder, OUTLINE_NAME, NULL);
    g_autofree char *outline = NULL;
    if (!check_folder(folder, error) ||
        (has_file(folder, OUTLINE_NAME) && !g_file_get_contents(path, &outline, NULL, NULL) &&
         !fail_with_errno(error, path, "read")))
        return NULL;
    Scan scan;
    g_autoptr(SourceFolder) source = read_by_outline(folder, outline, &scan, error);
    if (!source || (outline && !scan.has_earlier_run))
        return g_steal_pointer(&source);
    bool has_begun = has_file(folder, "meta.yaml") || (source->runs->len > 0 && !scan.is_merging);
    if (!has_begun)
        return g_steal_pointer(&source);
    if (!outline && scan.has_named_run) {
        refuse_outline(source, "is missing", error);
        return NULL;
    }
    g_autofree char *made = outline_of_earlier_release(source, error);
    return made ? read_by_outline(folder, made, &scan, error) : NULL;
}
