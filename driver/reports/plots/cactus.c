/* How many tasks each solver solves within a given time. */
#include "reports/ordering.h"
#include "reports/plots/study_plots.h"

#include <math.h>

/* Tasks whose times differ by less than this factor make one step, which no eye can tell. */
static const double STEP_FACTOR = 1.01;

static double time_at(const GPtrArray *tasks, guint index)
{
    return ((const TaskResult *)tasks->pdata[index])->summary.median_s;
}

static int compare_times(gconstpointer a, gconstpointer b)
{
    return compare_doubles(&(*(const TaskResult *const *)a)->summary.median_s,
                           &(*(const TaskResult *const *)b)->summary.median_s);
}

static bool is_drawn(const TaskResult *task)
{
    return result_is_solved(task) && !isnan(task->summary.median_s);
}

/* Every line goes on to the longest time of all, so that their ends can be compared. */
static double longest_time(const GPtrArray *studies)
{
    double longest = NAN;
    for (guint s = 0; s < studies->len; s++) {
        const GPtrArray *tasks = ((const Study *)studies->pdata[s])->tasks;
        for (guint i = 0; i < tasks->len; i++)
            longest = fmax(longest, is_drawn(tasks->pdata[i]) ? time_at(tasks, i) : NAN);
    }
    return longest;
}

static void add_steps(Series *line, Series *rings, const GPtrArray *solved, double end)
{
    double step_start = 0;
    bool has_negative = false;
    series_add(line, solved->len > 0 ? time_at(solved, 0) : end, 0);
    for (guint i = 0; i < solved->len; i++) {
        has_negative |= is_negative(((const TaskResult *)solved->pdata[i])->status);
        if (i + 1 < solved->len && time_at(solved, i + 1) <= step_start * STEP_FACTOR)
            continue;
        step_start = time_at(solved, i);
        series_add(line, step_start, i + 1);
        if (has_negative)
            series_add(rings, step_start, i + 1);
        has_negative = false;
    }
    series_add(line, end, solved->len);
}

/* Returns whether it has a ring. */
static bool add_line(Plot *plot, const Study *study, const char *solver, const char *name,
                     double end)
{
    g_autoptr(GPtrArray) solved = g_ptr_array_new();
    guint count = 0;
    guint wrong = 0;
    for (guint i = 0; i < study->tasks->len; i++) {
        TaskResult *task = study->tasks->pdata[i];
        bool is_own = g_str_equal(task->solver, solver);
        count += is_own;
        wrong += is_own && result_is_wrong(task);
        if (is_own && is_drawn(task))
            g_ptr_array_add(solved, task);
    }
    g_ptr_array_sort(solved, compare_times);
    g_autofree char *title =
        wrong > 0 ? g_strdup_printf("%s: %u of %u, %u wrong", name, solved->len, count, wrong)
                  : g_strdup_printf("%s: %u of %u", name, solved->len, count);
    for (guint i = 0; i < solved->len; i++)
        plot_name_point(plot, point_name(solved->pdata[i], "solve_s"), time_at(solved, i), i + 1);
    guint index = plot->series->len / 2;
    Series *line = plot_add_series(plot, title, SERIES_STEPS, index % PLOT_COLOURS);
    Series *rings = plot_add_series(plot, NULL, SERIES_RINGS, index % PLOT_COLOURS);
    line->dashes = index;
    add_steps(line, rings, solved, end);
    return rings->points->len > 0;
}

void plot_cactus(const GPtrArray *studies, GPtrArray *plots)
{
    bool is_cpu = ((const Study *)studies->pdata[0])->clock == CLOCK_CPU;
    Plot *plot =
        plot_new("solved", "Tasks solved against time",
                 axis(is_cpu ? "CPU time for each task [s]" : "time for each task [s]", AXIS_LOG),
                 axis("tasks solved", AXIS_COUNT));
    plot->caption = g_strdup("How many tasks get an answer within that time, by their medians.");
    double end = longest_time(studies);
    bool has_rings = false;
    for (guint i = 0; i < studies->len; i++) {
        const Study *study = studies->pdata[i];
        for (guint s = 0; s < study->solvers->len; s++) {
            const char *solver = study->solvers->pdata[s];
            g_autofree char *both = g_strdup_printf("%s (%s)", solver, study->label);
            const char *name = studies->len > 1 ? both : solver;
            has_rings |= add_line(plot, study, solver,
                                  study_names_solvers(study) ? name : study->label, end);
        }
    }
    if (has_rings)
        plot_explain(plot, "no shield", SERIES_RINGS);
    plots_take(plots, plot);
}
