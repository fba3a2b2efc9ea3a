#include "reports/plots/axis.h"

#include "reports/ordering.h"
#include "reports/wording.h"

#include <math.h>

enum {
    MOST_TICKS = 7,
};

static GArray *sorted_values(const Plot *plot, bool is_x)
{
    GArray *values = g_array_new(false, false, sizeof(double));
    for (guint i = 0; i < plot->series->len; i++) {
        const GArray *points = ((const Series *)plot->series->pdata[i])->points;
        for (guint p = 0; p < points->len; p++) {
            const Point *point = &g_array_index(points, Point, p);
            g_array_append_vals(values, is_x ? &point->x : &point->y, 1);
            g_array_append_vals(values, is_x ? &point->x_end : &point->y, 1);
            if (plot->is_square)
                g_array_append_vals(values, is_x ? &point->y : &point->x, 1);
        }
    }
    g_array_sort(values, compare_doubles);
    return values;
}

static double least(const GArray *values)
{
    return g_array_index(values, double, 0);
}

static double greatest(const GArray *values)
{
    return g_array_index(values, double, values->len - 1);
}

static double least_positive(const GArray *values)
{
    for (guint i = 0; i < values->len; i++)
        if (g_array_index(values, double, i) > 0)
            return g_array_index(values, double, i);
    return 1;
}

double axis_position(const FittedAxis *fitted, double value)
{
    if (!fitted->logarithmic)
        return value;
    return value > 0 ? log10(value) : fitted->zero_position;
}

static void add_tick(FittedAxis *fitted, double value)
{
    Tick tick = {axis_position(fitted, value), exact(value)};
    g_array_append_val(fitted->ticks, tick);
}

static void widen(FittedAxis *fitted, double share)
{
    double margin = fitted->to > fitted->from ? share * (fitted->to - fitted->from) : 1;
    fitted->from -= margin;
    fitted->to += margin;
}

/* The least of 1, 2 and 5 times a power of ten that is at least `rough`. */
static double round_step(double rough)
{
    double power = pow(10, floor(log10(rough)));
    double factor = rough / power;
    return power * (factor <= 1 ? 1 : factor <= 2 ? 2 : factor <= 5 ? 5 : 10);
}

static void fit_linear(FittedAxis *fitted, const GArray *values, bool whole)
{
    fitted->to = greatest(values) > 0 ? greatest(values) * 1.05 : 1;
    double step = round_step(fitted->to / MOST_TICKS);
    step = MAX(step, whole ? 1 : 1e-6);
    for (int i = 0; i * step <= fitted->to; i++)
        add_tick(fitted, i * step);
}

static void span_logarithmic(FittedAxis *fitted, const GArray *values, double from, double to)
{
    fitted->logarithmic = true;
    fitted->zero_position = from - MAX(0.3, (to - from) / MOST_TICKS);
    fitted->from = least(values) > 0 ? from : fitted->zero_position;
    fitted->to = to;
}

static void fit_logarithmic(FittedAxis *fitted, const GArray *values, int most_ticks)
{
    int first = (int)floor(log10(least_positive(values)));
    double top = log10(MAX(greatest(values), least_positive(values)));
    span_logarithmic(fitted, values, first, MAX(top, first + 1));
    widen(fitted, 0.05);
    if (least(values) <= 0)
        add_tick(fitted, 0);
    int decades = (int)fitted->to - first;
    for (int power = first; power <= fitted->to; power += 1 + decades / most_ticks) {
        add_tick(fitted, pow(10, power));
        if (3 * decades < most_ticks) {
            add_tick(fitted, 2 * pow(10, power));
            add_tick(fitted, 5 * pow(10, power));
        }
    }
}

static void fit_swept(FittedAxis *fitted, const GArray *values)
{
    fitted->from = least(values);
    fitted->to = greatest(values);
    if (least(values) >= 0 && greatest(values) >= PLOT_FAR_APART * least_positive(values))
        span_logarithmic(fitted, values, log10(least_positive(values)), log10(greatest(values)));
    widen(fitted, 0.05);
    double free_from = fitted->from;
    for (guint i = 0; i < values->len; i++) {
        double value = g_array_index(values, double, i);
        if (axis_position(fitted, value) < free_from)
            continue;
        add_tick(fitted, value);
        g_autofree char *text = exact(value);
        double share_of_width = 0.02 * (display_width(text) + 1.5);
        free_from = axis_position(fitted, value) + share_of_width * (fitted->to - fitted->from);
    }
}

static void fit_rows(FittedAxis *fitted, const GPtrArray *names)
{
    fitted->from = names->len - 0.4;
    fitted->to = -0.6;
    guint step = names->len > PLOT_NAMED_ROWS ? (guint)round_step(names->len / 16.0) : 1;
    for (guint row = 0; row < names->len; row += step) {
        Tick tick = {row, g_strdup(names->pdata[row])};
        g_array_append_val(fitted->ticks, tick);
    }
}

/* Side by side they need more room, and the names of rows leave less. */
static int most_log_ticks(const Plot *plot, bool is_x)
{
    if (plot->y.scale == AXIS_ROWS)
        return MOST_TICKS - 3;
    return is_x || plot->is_square ? MOST_TICKS - 2 : MOST_TICKS;
}

static void clear_tick(gpointer data)
{
    g_free(((Tick *)data)->text);
}

FittedAxis *axis_fit(const Plot *plot, const Axis *axis)
{
    FittedAxis *fitted = g_new0(FittedAxis, 1);
    fitted->ticks = g_array_new(false, false, sizeof(Tick));
    g_array_set_clear_func(fitted->ticks, clear_tick);
    bool is_x = axis == &plot->x;
    g_autoptr(GArray) values = sorted_values(plot, is_x);
    if (axis->scale == AXIS_ROWS)
        fit_rows(fitted, plot->row_names);
    else if (axis->scale == AXIS_SWEPT)
        fit_swept(fitted, values);
    else if (axis->scale == AXIS_LOG)
        fit_logarithmic(fitted, values, most_log_ticks(plot, is_x));
    else
        fit_linear(fitted, values, axis->scale == AXIS_COUNT);
    if (is_x && plot->labels->len > 0)
        widen(fitted, 0.13);
    return fitted;
}

void fitted_axis_free(FittedAxis *fitted)
{
    g_array_unref(fitted->ticks);
    g_free(fitted);
}
