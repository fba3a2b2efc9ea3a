#include "merge/reuse.h"

#include "merge/copying.h"

bool reuse_results(Store *store, const SourceFolder *source, const bool *is_chosen, GError **error)
{
    g_autofree const Found **found = g_new0(const Found *, store->plan->job_count);
    for (guint i = 0; source->plan && i < source->plan->tasks->len; i++) {
        const Task *own = source->plan->tasks->pdata[i];
        const Task *task = g_hash_table_lookup(store->plan->task_set, own);
        for (guint r = 0; task && r < MIN(own->options->repeat, task->options->repeat); r++) {
            const Found *result = &g_array_index(source->found, Found, own->first_job + r);
            if (result->source && (!is_chosen || is_chosen[task->first_job + r]))
                found[task->first_job + r] = result;
        }
    }
    g_autoptr(GPtrArray) sources = g_ptr_array_new();
    g_ptr_array_add(sources, (void *)source);
    return copy_results(store, sources, (Copying){found, .heeds_fresh = true}, error);
}
