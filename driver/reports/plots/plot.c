#include "reports/plots/plot.h"

#include <math.h>

Axis axis(const char *label, AxisScale scale)
{
    return (Axis){g_intern_string(label), scale};
}

static void series_free(gpointer data)
{
    Series *series = data;
    g_free(series->title);
    g_array_unref(series->points);
    g_free(series);
}

static void clear_label(gpointer data)
{
    g_free(((Label *)data)->text);
}

Plot *plot_new(const char *name, const char *title, Axis x, Axis y)
{
    Plot *plot = g_new(Plot, 1);
    *plot = (Plot){
        .name = g_strdup(name),
        .title = g_strdup(title),
        .x = x,
        .y = y,
        .row_names = g_ptr_array_new_with_free_func(g_free),
        .series = g_ptr_array_new_with_free_func(series_free),
        .labels = g_array_new(false, false, sizeof(Label)),
        .point_names = g_array_new(false, false, sizeof(Label)),
    };
    g_array_set_clear_func(plot->point_names, clear_label);
    g_array_set_clear_func(plot->labels, clear_label);
    return plot;
}

static void plot_free(gpointer data)
{
    Plot *plot = data;
    g_free(plot->name);
    g_free(plot->title);
    g_free(plot->caption);
    g_ptr_array_unref(plot->row_names);
    g_ptr_array_unref(plot->series);
    g_array_unref(plot->labels);
    g_array_unref(plot->point_names);
    g_free(plot);
}

Series *plot_add_series(Plot *plot, const char *title, SeriesStyle style, Colour colour)
{
    Series *series = g_new(Series, 1);
    *series = (Series){.title = g_strdup(title),
                       .style = style,
                       .colour = colour,
                       .points = g_array_new(false, false, sizeof(Point))};
    g_ptr_array_add(plot->series, series);
    return series;
}

void plot_explain(Plot *plot, const char *title, SeriesStyle style)
{
    plot_add_series(plot, title, style, COLOUR_GREY)->is_only_key = true;
}

void series_add(Series *series, double x, double y)
{
    series_add_span(series, x, x, y);
}

void series_add_span(Series *series, double x, double x_end, double y)
{
    Point point = {x, y, x_end};
    if (isfinite(x) && isfinite(x_end) && isfinite(y))
        g_array_append_val(series->points, point);
}

void plot_add_label(Plot *plot, const char *text, double x, double y, bool to_the_left)
{
    Label label = {g_strdup(text), {x, y, x}, to_the_left};
    g_array_append_val(plot->labels, label);
}

void plot_name_point(Plot *plot, char *text, double x, double y)
{
    if (isfinite(x) && isfinite(y))
        g_array_append_vals(plot->point_names, &(Label){text, {x, y, x}, false}, 1);
    else
        g_free(text);
}

GPtrArray *plots_new(void)
{
    return g_ptr_array_new_with_free_func(plot_free);
}

void plots_take(GPtrArray *plots, Plot *plot)
{
    guint points = 0;
    for (guint i = 0; i < plot->series->len; i++)
        points += ((const Series *)plot->series->pdata[i])->points->len;
    if (points > 0)
        g_ptr_array_add(plots, plot);
    else
        plot_free(plot);
}
