#include "results/summary.h"

#include <math.h>

static const char *const copied_columns[] = {
    "suite",  "case",    "params",  "status", "k",     "states",   "winning_states",
    "inputs", "outputs", "latches", "gates",  "depth", "verified",
};
static const char *const derived_columns[] = {
    "repetitions", "solve_s", "solve_min_s", "solve_max_s", "peak_rss_mb",
};

/* A wrong circuit is never hidden. "No shield" comes last, since it holds for one k only, and says
 * less than that another k is still open. */
int status_precedence(Status status)
{
    static const int precedence[] = {
        [STATUS_WRONG] = 0,        [STATUS_SHIELD] = 1, [STATUS_BEST_EFFORT] = 2,
        [STATUS_UNREALIZABLE] = 3, [STATUS_NO_K] = 4,   [STATUS_ERROR] = 5,
        [STATUS_CRASHED] = 6,      [STATUS_MEMOUT] = 7, [STATUS_TIMEOUT] = 8,
        [STATUS_NO_SHIELD] = 9,    [STATUS_DONE] = 2,
    };
    return precedence[status];
}

void add_summary_names(GPtrArray *cells)
{
    for (size_t i = 0; i < G_N_ELEMENTS(copied_columns); i++)
        g_ptr_array_add(cells, g_strdup(copied_columns[i]));
    for (size_t i = 0; i < G_N_ELEMENTS(derived_columns); i++)
        g_ptr_array_add(cells, g_strdup(derived_columns[i]));
}

static bool speaks_before(const Row *row, const Row *other)
{
    if (row_status(row) != row_status(other))
        return status_precedence(row_status(row)) < status_precedence(row_status(other));
    return row_status(row) == STATUS_SHIELD && row_number(row, "k") < row_number(other, "k");
}

static int by_value(const void *a, const void *b)
{
    double one = *(const double *)a;
    double other = *(const double *)b;
    return (one > other) - (one < other);
}

double sort_for_median(double *times, guint count)
{
    if (count == 0)
        return NAN;
    qsort(times, count, sizeof *times, by_value);
    return (times[(count - 1) / 2] + times[count / 2]) / 2;
}

static void add_number(GPtrArray *cells, double number, int decimals)
{
    g_ptr_array_add(cells,
                    isnan(number) ? g_strdup("") : g_strdup_printf("%.*f", decimals, number));
}

/* Over the repetitions that ended with the status shown. */
static void add_measurements(GPtrArray *cells, Row *const *repetitions, guint planned,
                             Status status)
{
    g_autofree double *times = g_new(double, planned);
    guint alike = 0;
    guint timed = 0;
    double peak = NAN;
    for (guint i = 0; i < planned; i++) {
        if (!repetitions[i] || row_status(repetitions[i]) != status)
            continue;
        alike++;
        peak = fmax(peak, row_number(repetitions[i], "peak_rss_mb"));
        times[timed] = row_number(repetitions[i], "solve_s");
        if (!isnan(times[timed]))
            timed++;
    }
    add_number(cells, alike, 0);
    add_number(cells, sort_for_median(times, timed), 6);
    add_number(cells, timed ? times[0] : NAN, 6);
    add_number(cells, timed ? times[timed - 1] : NAN, 6);
    add_number(cells, peak, 1);
}

bool add_summary(GPtrArray *cells, const Case *of, Row *const *rows)
{
    const Row *shown = NULL;
    const Task *answered = NULL;
    for (const Task *task = of->tasks; task; task = task->next)
        for (guint i = 0; i < task->options->repeat; i++) {
            const Row *row = rows[task->first_job + i];
            if (row && (!shown || speaks_before(row, shown))) {
                shown = row;
                answered = task;
            }
        }
    if (!shown)
        return false;
    for (size_t i = 0; i < G_N_ELEMENTS(copied_columns); i++)
        g_ptr_array_add(cells, g_strdup(row_get(shown, copied_columns[i])));
    add_measurements(cells, rows + answered->first_job, answered->options->repeat,
                     row_status(shown));
    return true;
}
