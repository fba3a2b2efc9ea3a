/* One solver against another, with a point for each instance that both ran. */
#include "reports/plots/study_plots.h"
#include "reports/tables/cells.h"

#include <math.h>

typedef struct {
    const char *name;
    const char *column;
    const char *unit; /* NULL for a time */
    const char *caption;
} ScatterFigure;

static const ScatterFigure TIME = {
    "time", "solve_s", NULL,
    "Median times. A time-out is drawn at its limit, and any other unsolved task at the edge."};
static const ScatterFigure GATES = {"gates", "gates", "AND gates", "Where both made a circuit."};

typedef struct {
    const GPtrArray *instances;
    guint solvers[2]; /* along x and y */
    const ScatterFigure *figure;
} Duel;

static const TaskResult *side_of(const Duel *duel, guint instance, guint side)
{
    return ((const Instance *)duel->instances->pdata[instance])->by_solver[duel->solvers[side]];
}

/* NAN for a task that has no time to show. */
static double known_value(const Duel *duel, const TaskResult *task)
{
    if (task && result_is_solved(task))
        return result_figure(task, duel->figure->column);
    return task && duel->figure == &TIME && !result_is_wrong(task) ? result_time_out_place(task)
                                                                   : NAN;
}

/* The greatest time limit; without one, a place clear of all times. */
static double edge_of(const Duel *duel)
{
    double longest = NAN;
    double limit = NAN;
    for (guint i = 0; i < duel->instances->len; i++)
        for (guint side = 0; side < 2 && side_of(duel, i, 0) && side_of(duel, i, 1); side++) {
            const TaskResult *task = side_of(duel, i, side);
            double own = result_time_limit(task);
            longest = fmax(longest, known_value(duel, task));
            limit = fmax(limit, isfinite(own) ? own : NAN);
        }
    return limit >= longest ? limit : 3 * longest;
}

/* Points that differ by less than 2% are one to the eye. */
static void add_once(Series *series, GHashTable *drawn, double x, double y)
{
    char *place = g_strdup_printf("%d %.2f %.2f", series->style, log10(x), log10(y));
    if (g_hash_table_add(drawn, place))
        series_add(series, x, y);
}

static char *side_text(const Duel *duel, const TaskResult *task)
{
    bool has_figure = !isnan(known_value(duel, task));
    g_autofree char *figure = has_figure ? figure_text(task, duel->figure->column) : NULL;
    return g_strjoin(" ", task->solver,
                     figure              ? figure
                     : task->is_disputed ? "disputed"
                                         : result_outcome(task),
                     NULL);
}

static char *duel_name(const Duel *duel, const TaskResult *x, const TaskResult *y)
{
    g_autofree char *instance = instance_title(x);
    g_autofree char *first = side_text(duel, x);
    g_autofree char *second = side_text(duel, y);
    return g_strdup_printf("%s: %s, %s", instance, first, second);
}

static void add_points(Plot *plot, const Duel *duel)
{
    Series *solved = plot_add_series(plot, "both solved", SERIES_DOTS, COLOUR_BLUE);
    Series *negative = plot_add_series(plot, "no shield", SERIES_RINGS, COLOUR_GREEN);
    Series *unsolved = plot_add_series(plot, "unsolved", SERIES_CROSSES, COLOUR_RED);
    Series *wrong = plot_add_series(plot, "wrong", SERIES_SQUARES, COLOUR_PINK);
    g_autoptr(GHashTable) drawn = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    double edge = duel->figure == &TIME ? edge_of(duel) : NAN;
    for (guint i = 0; i < duel->instances->len; i++) {
        const TaskResult *x = side_of(duel, i, 0);
        const TaskResult *y = side_of(duel, i, 1);
        if (!x || !y)
            continue;
        bool are_solved = result_is_solved(x) && result_is_solved(y);
        Series *series = result_is_wrong(x) || result_is_wrong(y)           ? wrong
                         : !are_solved                                      ? unsolved
                         : is_negative(x->status) || is_negative(y->status) ? negative
                                                                            : solved;
        Point at = {.x = known_value(duel, x), .y = known_value(duel, y)};
        if (!are_solved)
            at = (Point){.x = fmin(at.x, edge), .y = fmin(at.y, edge)};
        add_once(series, drawn, at.x, at.y);
        plot_name_point(plot, duel_name(duel, x, y), at.x, at.y);
    }
    plot->edge = unsolved->points->len + wrong->points->len > 0 ? edge : 0;
}

static Plot *plot_duel(const Study *study, const Duel *duel)
{
    const ScatterFigure *figure = duel->figure;
    const char *x = study->solvers->pdata[duel->solvers[0]];
    const char *y = study->solvers->pdata[duel->solvers[1]];
    g_autofree char *name = g_strjoin("-", "scatter", figure->name, x, y, NULL);
    g_autofree char *title = g_strdup_printf("%s against %s: %s", y, x, figure->name);
    const char *unit = figure->unit ? figure->unit : time_label(study->clock);
    g_autofree char *x_label = g_strdup_printf("%s: %s", x, unit);
    g_autofree char *y_label = g_strdup_printf("%s: %s", y, unit);
    Plot *plot = plot_new(name, title, axis(x_label, AXIS_LOG), axis(y_label, AXIS_LOG));
    plot->caption = g_strdup_printf("%s Above the diagonal, %s is better.", figure->caption, x);
    plot->is_square = true;
    add_points(plot, duel);
    return plot;
}

void plot_scatters(const Study *study, GPtrArray *plots)
{
    g_autoptr(GPtrArray) instances = study_instances(study);
    for (guint x = 0; x < study->solvers->len; x++)
        for (guint y = x + 1; y < study->solvers->len; y++) {
            plots_take(plots, plot_duel(study, &(Duel){instances, {x, y}, &TIME}));
            plots_take(plots, plot_duel(study, &(Duel){instances, {x, y}, &GATES}));
        }
}
