/* From the rows of runs.csv to a record for each job. */
#include "reports/ordering.h"
#include "reports/record.h"

#include <math.h>

static int badness(const Record *run)
{
    return record_is_solved(run) ? 0 : record_hit_limit(run) ? 1 : 2;
}

static Record *merge(const GPtrArray *runs)
{
    const Record *worst = runs->pdata[0];
    g_autoptr(GArray) times = g_array_new(false, false, sizeof(double));
    for (guint i = 0; i < runs->len; i++) {
        const Record *run = runs->pdata[i];
        if (badness(run) > badness(worst))
            worst = run;
        if (!isnan(run->figures[FIGURE_SOLVE_S]))
            g_array_append_val(times, run->figures[FIGURE_SOLVE_S]);
    }
    Record *job = g_memdup2(worst, sizeof *worst);
    job->published = NULL;
    job->figures[FIGURE_REPETITIONS] = runs->len;
    if (record_is_solved(job) && times->len > 0) {
        g_array_sort(times, compare_doubles);
        const double *sorted = &g_array_index(times, double, 0);
        job->figures[FIGURE_SOLVE_S] = (sorted[(times->len - 1) / 2] + sorted[times->len / 2]) / 2;
        job->figures[FIGURE_SOLVE_MIN_S] = sorted[0];
        job->figures[FIGURE_SOLVE_MAX_S] = sorted[times->len - 1];
    }
    return job;
}

GPtrArray *records_merge_repetitions(const GPtrArray *runs)
{
    g_autoptr(GHashTable) runs_of_job = job_set_new();
    g_autoptr(GPtrArray) groups = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    for (guint i = 0; i < runs->len; i++) {
        GPtrArray *group = g_hash_table_lookup(runs_of_job, runs->pdata[i]);
        if (!group) {
            group = g_ptr_array_new();
            g_ptr_array_add(groups, group);
            g_hash_table_insert(runs_of_job, runs->pdata[i], group);
        }
        g_ptr_array_add(group, runs->pdata[i]);
    }
    GPtrArray *jobs = records_new();
    for (guint i = 0; i < groups->len; i++)
        g_ptr_array_add(jobs, merge(groups->pdata[i]));
    return jobs;
}
