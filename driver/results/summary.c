#include "results/summary.h"

#include "support/columns.h"

#include <math.h>

static bool is_verified(const Row *job)
{
    return g_str_equal(row_get(job, "verified"), "true");
}

bool speaks_before(const Row *job, const Row *other)
{
    if (row_status(job) != row_status(other))
        return precedence_of(row_status(job)) < precedence_of(row_status(other));
    double k = row_number(job, "k");
    double other_k = row_number(other, "k");
    return islessgreater(k, other_k) ? k < other_k : is_verified(job) && !is_verified(other);
}

typedef struct {
    const Row *job;
    double seconds; /* INFINITY without an answer */
} TimedJob;

static int by_time(gconstpointer first, gconstpointer second)
{
    const TimedJob *a = first;
    const TimedJob *b = second;
    return (a->seconds > b->seconds) - (a->seconds < b->seconds);
}

/* An answer whose time is unknown sorts last among the answers. */
static GArray *jobs_by_time(Row *const *rows, guint count)
{
    GArray *jobs = g_array_sized_new(false, false, sizeof(TimedJob), count);
    for (guint i = 0; i < count; i++) {
        if (!rows[i])
            continue;
        TimedJob timed = {rows[i], INFINITY};
        if (row_has_answer(rows[i]))
            timed.seconds = fmin(row_number(rows[i], "solve_s"), G_MAXDOUBLE);
        g_array_append_val(jobs, timed);
    }
    g_array_sort(jobs, by_time);
    return jobs;
}

/* The median decides whether the task has an answer. */
static const Row *job_to_show(const TimedJob *jobs, guint count)
{
    const Row *shown = jobs[count / 2].job;
    for (guint i = 0; i < count; i++) {
        bool is_eligible = row_status(jobs[i].job) == STATUS_WRONG ||
                           row_has_answer(jobs[i].job) == row_has_answer(shown);
        if (is_eligible && speaks_before(jobs[i].job, shown))
            shown = jobs[i].job;
    }
    return shown;
}

static double time_of(TimedJob timed)
{
    return timed.seconds < G_MAXDOUBLE ? timed.seconds : NAN;
}

static void count_job(Summary *summary, const Row *job)
{
    summary->jobs++;
    summary->finished += row_has_answer(job);
    summary->alike += row_status(job) == row_status(summary->shown);
    summary->peak_mb = fmax(summary->peak_mb, row_number(job, "peak_rss_mb"));
    Verdict verdict = verdict_from_name(row_get(job, NOTE_VERDICT));
    if (verdict == VERDICT_WRONG || (job == summary->shown && summary->verdict != VERDICT_WRONG))
        summary->verdict = verdict;
    if (!*summary->disturbed)
        summary->disturbed = row_get(job, "disturbed");
}

Summary summary_of(Row *const *rows, guint count)
{
    Summary summary = {
        .median_s = NAN, .least_s = NAN, .most_s = NAN, .peak_mb = NAN, .disturbed = ""};
    g_autoptr(GArray) sorted = jobs_by_time(rows, count);
    guint n = sorted->len;
    if (n == 0)
        return summary;
    const TimedJob *jobs = &g_array_index(sorted, TimedJob, 0);
    summary.shown = job_to_show(jobs, n);
    for (guint i = 0; i < n; i++)
        count_job(&summary, jobs[i].job);
    summary.median_s = (time_of(jobs[(n - 1) / 2]) + time_of(jobs[n / 2])) / 2;
    summary.least_s = time_of(jobs[0]);
    summary.most_s = time_of(jobs[n - 1]);
    return summary;
}

double summary_figure(const Summary *summary, const char *column)
{
    const struct {
        const char *column;
        double value;
    } aggregates[] = {
        {"solve_s", summary->median_s},   {"solve_min_s", summary->least_s},
        {"solve_max_s", summary->most_s}, {"peak_rss_mb", summary->peak_mb},
        {"repetitions", summary->alike},  {"jobs", summary->jobs},
        {"finished", summary->finished},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(aggregates); i++)
        if (g_str_equal(column, aggregates[i].column))
            return aggregates[i].value;
    return row_number(summary->shown, column);
}

const char *summary_text(const Summary *summary, const char *column)
{
    if (g_str_equal(column, NOTE_VERDICT))
        return verdict_names[summary->verdict];
    return g_str_equal(column, "disturbed") ? summary->disturbed : row_get(summary->shown, column);
}
