#include "reports/plots/ordering.h"
#include "reports/plots/study_plots.h"

#include <math.h>

/* Jobs whose times differ by less than this factor make one step, which no eye can tell. */
static const double STEP_FACTOR = 1.01;

static GArray *sorted_times(const GPtrArray *jobs)
{
    GArray *times = g_array_new(false, false, sizeof(double));
    for (guint i = 0; i < jobs->len; i++) {
        const Record *job = jobs->pdata[i];
        if (record_is_solved(job) && !isnan(job->figures[FIGURE_SOLVE_S]))
            g_array_append_val(times, job->figures[FIGURE_SOLVE_S]);
    }
    g_array_sort(times, compare_doubles);
    return times;
}

static void add_steps(Series *series, const GArray *times)
{
    double step_start = 0;
    for (guint i = 0; i < times->len; i++) {
        double time = g_array_index(times, double, i);
        if (i == 0)
            series_add(series, time, 0);
        if (i + 1 == times->len || g_array_index(times, double, i + 1) > step_start * STEP_FACTOR) {
            series_add(series, time, i + 1);
            step_start = time;
        }
    }
}

void plot_solved(const GPtrArray *studies, GPtrArray *plots)
{
    Plot *plot = plot_new("solved", "Jobs solved against time",
                          axis("time for each job [s]", AXIS_LOG), axis("jobs solved", AXIS_COUNT));
    plot->caption = g_strdup("How many jobs get an answer within that time, by their medians.");
    for (guint i = 0; i < studies->len; i++) {
        const Study *study = studies->pdata[i];
        g_autoptr(GArray) times = sorted_times(study->jobs);
        g_autofree char *title =
            g_strdup_printf("%s: %u of %u", study->label, times->len, study->jobs->len);
        add_steps(plot_add_series(plot, title, SERIES_STEPS, i % PLOT_COLOURS), times);
    }
    plots_take(plots, plot);
}
