#include "reports/plots/ordering.h"
#include "reports/plots/study_plots.h"
#include "reports/tables/cells.h"

#include <math.h>

enum {
    MOST_CURVES = 4 * PLOT_COLOURS /* of one sweep */
};

typedef struct {
    double x;
    const Record *job;
} Stop;

/* The jobs that differ in the swept value alone. */
typedef struct {
    char *title;
    GArray *stops;
} Curve;

typedef struct {
    const char *suite;
    char *variable;
    GPtrArray *curves;
    GHashTable *curve_by_title;
} Sweep;

typedef struct {
    GPtrArray *list;
    GHashTable *by_name;
} Sweeps;

static void curve_free(gpointer data)
{
    Curve *curve = data;
    g_free(curve->title);
    g_array_unref(curve->stops);
    g_free(curve);
}

static void sweep_free(gpointer data)
{
    Sweep *sweep = data;
    g_free(sweep->variable);
    g_ptr_array_unref(sweep->curves);
    g_hash_table_unref(sweep->curve_by_title);
    g_free(sweep);
}

static Sweep *sweep_of(Sweeps *sweeps, const char *suite, const char *variable)
{
    g_autofree char *name = g_strconcat(variable, "=", suite, NULL);
    Sweep *sweep = g_hash_table_lookup(sweeps->by_name, name);
    if (!sweep) {
        sweep = g_new(Sweep, 1);
        *sweep = (Sweep){suite, g_strdup(variable), g_ptr_array_new_with_free_func(curve_free),
                         g_hash_table_new(g_str_hash, g_str_equal)};
        g_ptr_array_add(sweeps->list, sweep);
        g_hash_table_insert(sweeps->by_name, g_steal_pointer(&name), sweep);
    }
    return sweep;
}

/* `fixed` is the job without what is swept. */
static void add_stop(Sweep *sweep, const Record *fixed, const char *value, const Record *job)
{
    Stop stop = {written_value(value), job};
    if (isnan(stop.x))
        return;
    g_autofree char *title = record_title(fixed);
    Curve *curve = g_hash_table_lookup(sweep->curve_by_title, title);
    if (!curve) {
        curve = g_new(Curve, 1);
        *curve = (Curve){g_steal_pointer(&title), g_array_new(false, false, sizeof(Stop))};
        g_ptr_array_add(sweep->curves, curve);
        g_hash_table_insert(sweep->curve_by_title, curve->title, curve);
    }
    g_array_append_val(curve->stops, stop);
}

static void add_job(Sweeps *sweeps, const Record *job)
{
    g_auto(GStrv) params = record_params(job);
    for (char **swept = params; *swept; swept += 2) {
        g_autoptr(GString) others = g_string_new(NULL);
        for (char **other = params; *other; other += 2)
            if (other != swept)
                g_string_append_printf(others, "%s%s=%s", others->len ? " " : "", *other, other[1]);
        Record fixed = {.name = job->name, .params = others->str, .k_asked = job->k_asked};
        add_stop(sweep_of(sweeps, job->suite, *swept), &fixed, swept[1], job);
    }
    Record fixed = {.name = job->name, .params = job->params, .k_asked = ""};
    add_stop(sweep_of(sweeps, job->suite, "k asked"), &fixed, job->k_asked, job);
}

static int compare_stops(gconstpointer a, gconstpointer b)
{
    return compare_doubles(&((const Stop *)a)->x, &((const Stop *)b)->x);
}

/* Returns whether any of its jobs timed out. */
static bool draw_curve(Plot *plot, const Curve *curve, Figure figure, Colour colour)
{
    Series *line = plot_add_series(plot, curve->title, SERIES_LINE, colour);
    Series *limits = plot_add_series(plot, NULL, SERIES_CROSSES, colour);
    for (guint i = 0; i < curve->stops->len; i++) {
        const Stop *stop = &g_array_index(curve->stops, Stop, i);
        if (record_is_solved(stop->job) || stop->job->status == SHIELDSYNTH_TIMEOUT)
            series_add(record_is_solved(stop->job) ? line : limits, stop->x,
                       figure_value(stop->job, figure));
    }
    if (line->points->len == 0)
        limits->title = g_strdup(curve->title);
    return limits->points->len > 0;
}

static Plot *plot_curves(const Sweep *sweep, const GPtrArray *curves, guint first, Figure figure)
{
    bool is_time = figure == FIGURE_SOLVE_S;
    const char *subject = is_time ? "time" : "gates";
    g_autofree char *part = first ? g_strdup_printf("-%u", 1 + first / PLOT_COLOURS) : NULL;
    g_autofree char *name =
        g_strconcat(subject, "-", sweep->suite, "-", sweep->variable, part, NULL);
    g_autofree char *title = g_strdup_printf("%s: %s against %s%s", sweep->suite, subject,
                                             sweep->variable, first ? ", continued" : "");
    Plot *plot = plot_new(name, title, axis(sweep->variable, AXIS_SWEPT),
                          axis(is_time ? "time [s]" : "AND gates", AXIS_LOG));
    bool has_time_outs = false;
    for (guint i = first; i < MIN(curves->len, first + PLOT_COLOURS); i++)
        has_time_outs |= draw_curve(plot, curves->pdata[i], figure, i - first);

    GString *caption = g_string_new(is_time ? "The median over the repetitions."
                                            : "For each job that has a circuit.");
    if (has_time_outs)
        g_string_append(caption, " A cross is a time-out, drawn at its limit.");
    if (curves->len > MOST_CURVES)
        g_string_append_printf(caption, " The first %d of %u curves are drawn.", MOST_CURVES,
                               curves->len);
    plot->caption = g_string_free(caption, false);
    return plot;
}

static void plot_sweep(const Sweep *sweep, GPtrArray *plots)
{
    g_autoptr(GPtrArray) curves = g_ptr_array_new();
    for (guint i = 0; i < sweep->curves->len; i++) {
        Curve *curve = sweep->curves->pdata[i];
        g_array_sort(curve->stops, compare_stops);
        if (curve->stops->len > 1)
            g_ptr_array_add(curves, curve);
    }
    for (guint first = 0; first < MIN(curves->len, MOST_CURVES); first += PLOT_COLOURS) {
        plots_take(plots, plot_curves(sweep, curves, first, FIGURE_SOLVE_S));
        plots_take(plots, plot_curves(sweep, curves, first, FIGURE_GATES));
    }
}

void plot_sweeps(const Study *study, GPtrArray *plots)
{
    g_autoptr(GPtrArray) list = g_ptr_array_new_with_free_func(sweep_free);
    g_autoptr(GHashTable) by_name = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Sweeps sweeps = {list, by_name};
    for (guint i = 0; i < study->jobs->len; i++)
        add_job(&sweeps, study->jobs->pdata[i]);
    for (guint i = 0; i < list->len; i++)
        plot_sweep(list->pdata[i], plots);
}
