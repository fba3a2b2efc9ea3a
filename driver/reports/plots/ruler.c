#include "reports/plots/ruler.h"

#include "reports/plots/ordering.h"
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

double ruler_position(const Ruler *ruler, double value)
{
    if (!ruler->logarithmic)
        return value;
    return value > 0 ? log10(value) : ruler->zero_position;
}

static void add_tick(Ruler *ruler, double value)
{
    Tick tick = {ruler_position(ruler, value), exact(value)};
    g_array_append_val(ruler->ticks, tick);
}

static void widen(Ruler *ruler, double share)
{
    double margin = ruler->to > ruler->from ? share * (ruler->to - ruler->from) : 1;
    ruler->from -= margin;
    ruler->to += margin;
}

/* The least of 1, 2 and 5 times a power of ten that is at least `rough`. */
static double round_step(double rough)
{
    double power = pow(10, floor(log10(rough)));
    double factor = rough / power;
    return power * (factor <= 1 ? 1 : factor <= 2 ? 2 : factor <= 5 ? 5 : 10);
}

static void fit_linear(Ruler *ruler, const GArray *values, bool whole)
{
    ruler->to = greatest(values) > 0 ? greatest(values) * 1.05 : 1;
    double step = round_step(ruler->to / MOST_TICKS);
    step = MAX(step, whole ? 1 : 1e-6);
    for (int i = 0; i * step <= ruler->to; i++)
        add_tick(ruler, i * step);
}

static void span_logarithmic(Ruler *ruler, const GArray *values, double from, double to)
{
    ruler->logarithmic = true;
    ruler->zero_position = from - MAX(0.3, (to - from) / MOST_TICKS);
    ruler->from = least(values) > 0 ? from : ruler->zero_position;
    ruler->to = to;
}

static void fit_logarithmic(Ruler *ruler, const GArray *values, int most_ticks)
{
    int first = (int)floor(log10(least_positive(values)));
    double top = log10(MAX(greatest(values), least_positive(values)));
    span_logarithmic(ruler, values, first, MAX(top, first + 1));
    widen(ruler, 0.05);
    if (least(values) <= 0)
        add_tick(ruler, 0);
    int decades = (int)ruler->to - first;
    for (int power = first; power <= ruler->to; power += 1 + decades / most_ticks) {
        add_tick(ruler, pow(10, power));
        if (3 * decades < most_ticks) {
            add_tick(ruler, 2 * pow(10, power));
            add_tick(ruler, 5 * pow(10, power));
        }
    }
}

static void fit_swept(Ruler *ruler, const GArray *values)
{
    ruler->from = least(values);
    ruler->to = greatest(values);
    if (least(values) >= 0 && greatest(values) >= PLOT_FAR_APART * least_positive(values))
        span_logarithmic(ruler, values, log10(least_positive(values)), log10(greatest(values)));
    widen(ruler, 0.05);
    double free_from = ruler->from;
    for (guint i = 0; i < values->len; i++) {
        double value = g_array_index(values, double, i);
        if (ruler_position(ruler, value) < free_from)
            continue;
        add_tick(ruler, value);
        g_autofree char *text = exact(value);
        double share_of_width = 0.02 * (display_width(text) + 1.5);
        free_from = ruler_position(ruler, value) + share_of_width * (ruler->to - ruler->from);
    }
}

static void fit_rows(Ruler *ruler, const GPtrArray *names)
{
    ruler->from = names->len - 0.4;
    ruler->to = -0.6;
    guint step = names->len > PLOT_NAMED_ROWS ? (guint)round_step(names->len / 16.0) : 1;
    for (guint row = 0; row < names->len; row += step) {
        Tick tick = {row, g_strdup(names->pdata[row])};
        g_array_append_val(ruler->ticks, tick);
    }
}

static void clear_tick(gpointer data)
{
    g_free(((Tick *)data)->text);
}

Ruler *ruler_new(const Plot *plot, const Axis *axis)
{
    Ruler *ruler = g_new0(Ruler, 1);
    ruler->ticks = g_array_new(false, false, sizeof(Tick));
    g_array_set_clear_func(ruler->ticks, clear_tick);
    bool is_x = axis == &plot->x;
    g_autoptr(GArray) values = sorted_values(plot, is_x);
    if (axis->scale == AXIS_ROWS)
        fit_rows(ruler, plot->row_names);
    else if (axis->scale == AXIS_SWEPT)
        fit_swept(ruler, values);
    else if (axis->scale == AXIS_LOG)
        fit_logarithmic(ruler, values, is_x ? MOST_TICKS - 2 : MOST_TICKS);
    else
        fit_linear(ruler, values, axis->scale == AXIS_COUNT);
    if (is_x && plot->labels->len > 0)
        widen(ruler, 0.13);
    return ruler;
}

void ruler_free(Ruler *ruler)
{
    g_array_unref(ruler->ticks);
    g_free(ruler);
}
