#include "reports/ordering.h"
#include "reports/plots/study_plots.h"
#include "reports/tables/cells.h"

#include <math.h>

enum {
    MOST_CURVES = 4 * PLOT_COLOURS /* of one sweep, for each solver */
};

typedef struct {
    double x;
    const TaskResult *task;
} Stop;

/* The tasks that differ in the swept value alone. */
typedef struct {
    char *title;
    GArray *stops;
} Curve;

typedef struct {
    const char *suite;
    char *variable;
    GPtrArray *curves;
    GHashTable *curve_by_title;
} SweptCurves;

typedef struct {
    GPtrArray *list;
    GHashTable *by_name;
} SweepIndex;

static void curve_free(gpointer data)
{
    Curve *curve = data;
    g_free(curve->title);
    g_array_unref(curve->stops);
    g_free(curve);
}

static void sweep_free(gpointer data)
{
    SweptCurves *sweep = data;
    g_free(sweep->variable);
    g_ptr_array_unref(sweep->curves);
    g_hash_table_unref(sweep->curve_by_title);
    g_free(sweep);
}

static SweptCurves *sweep_of(SweepIndex *sweeps, const char *suite, const char *variable)
{
    g_autofree char *name = g_strconcat(variable, "=", suite, NULL);
    SweptCurves *sweep = g_hash_table_lookup(sweeps->by_name, name);
    if (!sweep) {
        sweep = g_new(SweptCurves, 1);
        *sweep =
            (SweptCurves){suite, g_strdup(variable), g_ptr_array_new_with_free_func(curve_free),
                          g_hash_table_new(g_str_hash, g_str_equal)};
        g_ptr_array_add(sweeps->list, sweep);
        g_hash_table_insert(sweeps->by_name, g_steal_pointer(&name), sweep);
    }
    return sweep;
}

/* `fixed` is the task without what is swept. */
static void add_stop(SweptCurves *sweep, const TaskResult *fixed, const char *value,
                     const TaskResult *task)
{
    Stop stop = {written_value(value), task};
    if (isnan(stop.x))
        return;
    g_autofree char *title = result_title(fixed);
    Curve *curve = g_hash_table_lookup(sweep->curve_by_title, title);
    if (!curve) {
        curve = g_new(Curve, 1);
        *curve = (Curve){g_steal_pointer(&title), g_array_new(false, false, sizeof(Stop))};
        g_ptr_array_add(sweep->curves, curve);
        g_hash_table_insert(sweep->curve_by_title, curve->title, curve);
    }
    g_array_append_val(curve->stops, stop);
}

static void add_task(SweepIndex *sweeps, const TaskResult *task)
{
    g_auto(GStrv) params = result_params(task);
    for (char **swept = params; *swept; swept += 2) {
        g_autoptr(GString) others = g_string_new(NULL);
        for (char **other = params; *other; other += 2)
            if (other != swept)
                g_string_append_printf(others, "%s%s=%s", others->len ? " " : "", *other, other[1]);
        TaskResult fixed = *task;
        fixed.params = others->str;
        add_stop(sweep_of(sweeps, task->suite, *swept), &fixed, swept[1], task);
    }
    TaskResult fixed = *task;
    fixed.k_asked = "";
    add_stop(sweep_of(sweeps, task->suite, "k asked"), &fixed, task->k_asked, task);
}

static int compare_stops(gconstpointer a, gconstpointer b)
{
    return compare_doubles(&((const Stop *)a)->x, &((const Stop *)b)->x);
}

typedef struct {
    bool rings;
    bool crosses;
    bool diamonds;
    guint wrong; /* answers, which are not drawn */
} MarksUsed;

static void draw_curve(Plot *plot, const Curve *curve, const char *column, Colour colour,
                       MarksUsed *used)
{
    Series *line = plot_add_series(plot, curve->title, SERIES_LINE, colour);
    Series *rings = plot_add_series(plot, NULL, SERIES_RINGS, colour);
    Series *crosses = plot_add_series(plot, NULL, SERIES_CROSSES, colour);
    Series *diamonds = plot_add_series(plot, NULL, SERIES_DIAMONDS, colour);
    for (guint i = 0; i < curve->stops->len; i++) {
        const Stop *stop = &g_array_index(curve->stops, Stop, i);
        const TaskResult *task = stop->task;
        if (task->is_skipped) {
            double limit_s = g_str_equal(column, "solve_s") ? result_time_limit(task) : NAN;
            series_add(diamonds, stop->x, limit_s);
            plot_name_point(plot, point_name(task, column), stop->x, limit_s);
            continue;
        }
        bool is_solved = result_is_solved(task);
        double y = is_solved ? figure_value(task, column)
                   : g_str_equal(column, "solve_s") && !result_is_wrong(task)
                       ? result_time_out_place(task)
                       : NAN;
        series_add(!is_solved ? crosses : is_negative(task->status) ? rings : line, stop->x, y);
        plot_name_point(plot, point_name(task, column), stop->x, y);
        used->wrong += result_is_wrong(task);
    }
    line->is_only_key = line->points->len == 0 && rings->points->len + crosses->points->len > 0;
    used->diamonds |= diamonds->points->len > 0;
    used->rings |= rings->points->len > 0;
    used->crosses |= crosses->points->len > 0;
}

static const TaskResult *first_task(const GPtrArray *curves, guint index)
{
    return g_array_index(((const Curve *)curves->pdata[index])->stops, Stop, 0).task;
}

static const char *case_of(const GPtrArray *curves, guint index)
{
    return first_task(curves, index)->name;
}

/* The curves that share a plot. Several solvers are compared in a plot for each case. */
typedef struct {
    const SweptCurves *sweep;
    const GPtrArray *curves;
    bool is_by_case;
    guint drawn; /* in all plots of the sweep */
    guint first;
    guint end;
    guint part; /* how many plots of the same subject come before it */
} Panel;

static bool continues_subject(const Panel *panel, guint index)
{
    return index > 0 && (!panel->is_by_case || g_str_equal(case_of(panel->curves, index - 1),
                                                           case_of(panel->curves, index)));
}

static bool next_panel(Panel *panel)
{
    panel->first = panel->end++;
    if (panel->first == panel->drawn)
        return false;
    panel->part = continues_subject(panel, panel->first) ? panel->part + 1 : 0;
    while (panel->end < MIN(panel->drawn, panel->first + PLOT_COLOURS) &&
           continues_subject(panel, panel->end))
        panel->end++;
    return true;
}

static Plot *empty_plot(const Panel *panel, const char *figure, const char *unit)
{
    const SweptCurves *sweep = panel->sweep;
    const char *own_case = panel->is_by_case ? case_of(panel->curves, panel->first) : NULL;
    g_autofree char *part = panel->part ? g_strdup_printf("-%u", panel->part + 1) : NULL;
    g_autofree char *stem = g_strjoin("-", figure, sweep->suite, sweep->variable, own_case, NULL);
    g_autofree char *name = g_strconcat(stem, part, NULL);
    g_autofree char *subject = g_strjoin("/", sweep->suite, own_case, NULL);
    g_autofree char *title = g_strdup_printf("%s: %s against %s%s", subject, figure,
                                             sweep->variable, part ? ", continued" : "");
    return plot_new(name, title, axis(sweep->variable, AXIS_SWEPT), axis(unit, AXIS_LOG));
}

static Plot *plot_panel(const Panel *panel, const char *column)
{
    bool is_time = g_str_equal(column, "solve_s");
    Plot *plot = is_time
                     ? empty_plot(panel, "time", time_label(first_task(panel->curves, 0)->clock))
                     : empty_plot(panel, "gates", "AND gates");
    MarksUsed used = {0};
    for (guint i = panel->first; i < panel->end; i++)
        draw_curve(plot, panel->curves->pdata[i], column, i - panel->first, &used);
    if (used.rings)
        plot_explain(plot, "no shield", SERIES_RINGS);
    if (used.crosses)
        plot_explain(plot, "time-out", SERIES_CROSSES);
    if (used.diamonds)
        plot_explain(plot, "skipped", SERIES_DIAMONDS);

    GString *caption = g_string_new(is_time ? "The median over the repetitions."
                                            : "For each task that has a circuit.");
    if (used.crosses)
        g_string_append(caption, " A cross is a time-out, drawn at its limit.");
    if (used.wrong > 0)
        g_string_append_printf(caption, " Wrong answers are left out: %u.", used.wrong);
    if (panel->curves->len > panel->drawn)
        g_string_append_printf(caption, " The first %u of %u curves are drawn.", panel->drawn,
                               panel->curves->len);
    plot->caption = g_string_free(caption, false);
    return plot;
}

static void plot_sweep(const SweptCurves *sweep, guint solvers, GPtrArray *plots)
{
    g_autoptr(GPtrArray) curves = g_ptr_array_new();
    for (guint i = 0; i < sweep->curves->len; i++) {
        Curve *curve = sweep->curves->pdata[i];
        g_array_sort(curve->stops, compare_stops);
        if (curve->stops->len > 1)
            g_ptr_array_add(curves, curve);
    }
    Panel panel = {.sweep = sweep,
                   .curves = curves,
                   .is_by_case = solvers > 1,
                   .drawn = MIN(curves->len, MOST_CURVES * solvers)};
    while (next_panel(&panel)) {
        plots_take(plots, plot_panel(&panel, "solve_s"));
        plots_take(plots, plot_panel(&panel, "gates"));
    }
}

void plot_sweeps(const Study *study, GPtrArray *plots)
{
    g_autoptr(GPtrArray) list = g_ptr_array_new_with_free_func(sweep_free);
    g_autoptr(GHashTable) by_name = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    SweepIndex sweeps = {list, by_name};
    for (guint i = 0; i < study->tasks->len; i++)
        add_task(&sweeps, study->tasks->pdata[i]);
    for (guint i = 0; i < list->len; i++)
        plot_sweep(list->pdata[i], study->solvers->len, plots);
}
