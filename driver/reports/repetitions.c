/* From the rows of runs.csv to a record for each job. */
#include "reports/record.h"
#include "results/summary.h"

#include <math.h>

/* As in summary.csv, one status speaks for the job, and the runs that had it give the figures. */
static Record *merge(const GPtrArray *runs)
{
    const Record *shown = runs->pdata[0];
    for (guint i = 1; i < runs->len; i++) {
        const Record *run = runs->pdata[i];
        if (status_precedence((Status)run->status) < status_precedence((Status)shown->status))
            shown = run;
    }
    Record *job = g_memdup2(shown, sizeof *shown);
    job->published = NULL;
    double *figures = job->figures;
    figures[FIGURE_REPETITIONS] = 0;
    g_autofree double *times = g_new(double, runs->len);
    guint timed = 0;
    for (guint i = 0; i < runs->len; i++) {
        const Record *run = runs->pdata[i];
        if (run->status != shown->status)
            continue;
        figures[FIGURE_REPETITIONS]++;
        figures[FIGURE_PEAK_RSS_MB] =
            fmax(figures[FIGURE_PEAK_RSS_MB], run->figures[FIGURE_PEAK_RSS_MB]);
        if (!isnan(run->figures[FIGURE_SOLVE_S]))
            times[timed++] = run->figures[FIGURE_SOLVE_S];
    }
    figures[FIGURE_SOLVE_S] = sort_for_median(times, timed);
    figures[FIGURE_SOLVE_MIN_S] = timed > 0 ? times[0] : NAN;
    figures[FIGURE_SOLVE_MAX_S] = timed > 0 ? times[timed - 1] : NAN;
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
