#include "merge/merge.h"

#include "merge/copying.h"
#include "merge/reading.h"
#include "results/folder.h"
#include "results/meta.h"
#include "results/resume.h"
#include "support/failure.h"

#include <sys/stat.h>

void merge_clear(Merge *merge)
{
    g_clear_pointer(&merge->store, store_close);
    g_free(merge->choices);
    joined_clear(&merge->joined);
    g_clear_pointer(&merge->sources, g_ptr_array_unref);
    g_clear_pointer(&merge->warnings, g_ptr_array_unref);
}

static bool is_same_folder(const char *one, const char *other)
{
    struct stat a;
    struct stat b;
    return stat(one, &a) == 0 && stat(other, &b) == 0 && a.st_dev == b.st_dev &&
           a.st_ino == b.st_ino;
}

static bool read_input(Merge *merge, const char *folder, const char *output, GError **error)
{
    if (is_same_folder(folder, output))
        return fail_in(error, folder,
                       "this is the output too, and inputs are never changed; leave it out, since "
                       "the output keeps its own results");
    g_autoptr(SourceFolder) source = source_folder_read(folder, error);
    if (!source)
        return false;
    if (source->damaged_records > 0)
        g_ptr_array_add(
            merge->warnings,
            g_strdup_printf("%s: warning: damaged records in the journal are passed over: %u",
                            folder, source->damaged_records));
    if (source->plan)
        g_ptr_array_add(merge->sources, g_steal_pointer(&source));
    else
        g_ptr_array_add(merge->warnings,
                        g_strdup_printf("%s: warning: it was stopped before it had begun", folder));
    return true;
}

static int latest_first(const void *a, const void *b)
{
    return strcmp((*(SourceFolder *const *)b)->latest_start,
                  (*(SourceFolder *const *)a)->latest_start);
}

static bool has_journal(const char *folder)
{
    g_autofree char *path = g_build_filename(folder, "journal", NULL);
    return g_file_test(path, G_FILE_TEST_EXISTS);
}

/* An output that exists is claimed before it is read, and a new one only once all is well. */
static bool join_with_output(Merge *merge, const char *output, GError **error)
{
    g_autoptr(Journal) journal = NULL;
    SourceFolder *own = NULL;
    if (has_journal(output)) {
        journal = check_meta_format(output, error) ? folder_claim(output, error) : NULL;
        own = journal ? source_folder_read(output, error) : NULL;
        if (!own)
            return false;
        if (own->plan)
            g_ptr_array_add(merge->sources, own);
        else
            g_clear_pointer(&own, source_folder_free);
    }
    if (!join_sources(merge->sources, own, &merge->joined, error))
        return false;
    merge->store = journal ? store_new(output, merge->joined.plan, g_steal_pointer(&journal))
                           : store_open(output, merge->joined.plan, error);
    return merge->store;
}

bool merge_prepare(Merge *merge, const GPtrArray *inputs, const char *output, GError **error)
{
    merge->sources = g_ptr_array_new_with_free_func((GDestroyNotify)source_folder_free);
    merge->warnings = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < inputs->len; i++)
        if (!read_input(merge, inputs->pdata[i], output, error))
            return false;
    if (merge->sources->len == 0)
        return fail_in(error, "shieldbench", "no run has begun in any of these folders");
    g_ptr_array_sort(merge->sources, latest_first);
    return join_with_output(merge, output, error);
}

static Choice *list_choices(const Joined *joined)
{
    const Plan *plan = joined->plan;
    Choice *choices = g_new0(Choice, plan->job_count);
    for (guint i = 0; i < plan->tasks->len; i++) {
        const Task *task = plan->tasks->pdata[i];
        const char *build = solver_build_in(plan, task->solver);
        for (guint job = task->first_job; job < task->first_job + task->options->repeat; job++) {
            const Found *found = joined->found[job];
            if (found)
                choices[job] = (Choice){found->started, found->reread,
                                        g_str_equal(found->build, build) ? NULL : found->build};
        }
    }
    return choices;
}

bool merge_write(Merge *merge, GError **error)
{
    const Joined *joined = &merge->joined;
    merge->choices = list_choices(joined);
    merge->store->choices = merge->choices;
    return copy_results(merge->store, merge->sources,
                        (Copying){joined->found, joined->replaces, false}, error) &&
           store_resume(merge->store, &(Resumption){.batch_job = ""}, error);
}
