#include "reports/plots/gnuplot_script.h"

#include "reports/plots/axis.h"
#include "reports/plots/gnuplot_text.h"
#include "reports/wording.h"

#include <math.h>

/* Sizes in pixels, of which a letter is 12 high. */
enum {
    SVG_WIDTH = 480,     /* still legible when a phone shrinks it */
    PDF_WIDTH = 384,     /* so that letters have 7 points in a paper's column */
    COLUMN_POINTS = 228, /* the narrowest of the usual two-column classes */
    AREA_HEIGHT = 230,
    ROW_HEIGHT = 19,
    MOST_AREA_HEIGHT = 900,
    TOP_MARGIN = 10,
    RIGHT_MARGIN = 20,
    AXIS_MARGIN = 48,
    CHARACTER_WIDTH = 8,
    KEY_SAMPLE_WIDTH = 44,
    LONGEST_TICK = 26,
    LONGEST_TEXT = 52,
};

static const char *const COLOURS[] = {
    "#1f77c4", "#d9541e", "#12996d", "#d99a00", "#c065a8",
    "#45aee0", "#8a6d3b", "#7a6be0", "#848a92", "#b8bec6",
};

/* Gnuplot's point types, so that lines differ in print too. None is a ring or a cross. */
static const int MARKERS[PLOT_COLOURS] = {7, 5, 9, 13, 11, 15, 3, 1};

static const char *const DASHES[] = {"solid", "(8,4)", "(3,3)", "(12,3,3,3)", "(16,6)"};

static const char *const STYLES[] = {
    [SERIES_LINE] = "with linespoints linewidth 1.6 pointsize 0.7",
    [SERIES_STEPS] = "with steps linewidth 2",
    [SERIES_DOTS] = "with points pointtype 7 pointsize 0.9",
    [SERIES_RINGS] = "with points pointtype 6 pointsize 1.15 linewidth 1.5",
    [SERIES_CROSSES] = "with points pointtype 2 pointsize 1.1 linewidth 2",
    [SERIES_SQUARES] = "with points pointtype 4 pointsize 1.3 linewidth 2",
    [SERIES_DIAMONDS] = "with points pointtype 12 pointsize 1.2 linewidth 1.5",
    [SERIES_GUIDE] = "with lines dashtype 2",
    [SERIES_LINKS] = "using 1:2:($3-$1):(0) with vectors nohead",
    [SERIES_BARS] = "using 1:2:1:3:($2-0.36):($2+0.36) with boxxyerror fillstyle solid noborder",
};

typedef struct {
    const Plot *plot;
    const FittedAxis *x;
    const FittedAxis *y;
    GString *out;
    GPtrArray *texts; /* NULL for PDF */
    guint width;
} GnuplotScript;

static guint pixels(const char *text, glong longest)
{
    g_autofree char *shown = fitted_text(text, longest);
    return CHARACTER_WIDTH * display_width(shown);
}

static void put_text(GnuplotScript *script, const char *text, glong longest, bool is_tick)
{
    g_autofree char *shown = fitted_text(text, longest);
    if (script->texts)
        put_placeholder(script->out, shown, script->texts);
    else
        put_literal(script->out, shown, is_tick);
}

static void put_number(GnuplotScript *script, const char *before, double value)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    g_string_append(script->out, before);
    g_string_append(script->out, g_ascii_formatd(digits, sizeof digits, "%.9e", value));
}

static bool is_plotted(const Series *series)
{
    return series->points->len > 0 || series->is_only_key;
}

static guint key_rows(const GnuplotScript *script)
{
    const Plot *plot = script->plot;
    guint entries = 0;
    guint widest = 0;
    for (guint i = 0; i < plot->series->len; i++) {
        const Series *series = plot->series->pdata[i];
        if (series->title && is_plotted(series)) {
            entries++;
            widest = MAX(widest, pixels(series->title, LONGEST_TEXT));
        }
    }
    guint columns = MAX(1, script->width / (widest + KEY_SAMPLE_WIDTH));
    return (entries + columns - 1) / columns;
}

static guint left_margin(const GnuplotScript *script)
{
    guint widest = 0;
    for (guint i = 0; i < script->y->ticks->len; i++)
        widest = MAX(widest, pixels(g_array_index(script->y->ticks, Tick, i).text, LONGEST_TICK));
    return MIN(widest + (script->plot->y.label ? 32 : 12), script->width / 2);
}

/* Gnuplot would place these by its own guess at the ticks' width, and off the edge at times. */
static void write_axis_labels(GnuplotScript *script, guint key)
{
    const Plot *plot = script->plot;
    g_string_append(script->out, "set label ");
    put_text(script, plot->x.label, LONGEST_TEXT, false);
    g_string_append_printf(script->out, " at graph 0.5, screen %u / height center\n", key + 12);
    if (!plot->y.label)
        return;
    g_string_append(script->out, "set label ");
    put_text(script, plot->y.label, LONGEST_TEXT, false);
    g_string_append(script->out, " at screen 10 / width, graph 0.5 center rotate\n");
}

static void write_terminal(GnuplotScript *script, guint height)
{
    if (script->texts) {
        g_string_append_printf(script->out,
                               "set terminal svg size %u,%u dynamic noenhanced font "
                               "'Arial,12' background '#ffffff'\n",
                               script->width, height);
        return;
    }
    g_string_append_printf(
        script->out,
        "pixel = %d / 72.0 / %u\nset encoding utf8\n"
        "set terminal pdfcairo size %u * pixel, %u * pixel noenhanced font 'Arial,12' "
        "fontscale pixel * 54 linewidth pixel * 100\nset pointsize 0.5\nset output '" GNUPLOT_PDF
        "'\n",
        COLUMN_POINTS, script->width, script->width, height);
}

static guint area_height(const GnuplotScript *script)
{
    const Plot *plot = script->plot;
    if (plot->y.scale == AXIS_ROWS)
        return CLAMP(ROW_HEIGHT * plot->row_names->len, 4 * ROW_HEIGHT, MOST_AREA_HEIGHT);
    return plot->is_square ? script->width - left_margin(script) - RIGHT_MARGIN : AREA_HEIGHT;
}

static void write_frame(GnuplotScript *script)
{
    guint rows = key_rows(script);
    guint key = ROW_HEIGHT * rows + 6;
    guint height = TOP_MARGIN + area_height(script) + AXIS_MARGIN + key;
    write_terminal(script, height);
    g_string_append_printf(
        script->out,
        "width = %u.0\nheight = %u.0\n"
        "set border 3\nset tics out nomirror scale 0.5\nset grid linetype 1 linecolor '#e4e7eb'\n"
        "set lmargin at screen %u / width\nset rmargin at screen 1 - %d / width\n"
        "set bmargin at screen %u / height\nset tmargin at screen 1 - %d / height\n"
        "set key at screen 0.5, screen %u / height center top vertical Left reverse samplen 2"
        " maxrows %u\n",
        script->width, height, left_margin(script), RIGHT_MARGIN, AXIS_MARGIN + key, TOP_MARGIN,
        key - 2, MAX(rows, 1));
    write_axis_labels(script, key);
}

/* The diagonal, and the edge beyond which no task ran. */
static void write_guides(GnuplotScript *script)
{
    g_string_append(script->out, "set style arrow 1 nohead back dashtype 2 linecolor '#848a92'\n"
                                 "set arrow from graph 0,0 to graph 1,1 arrowstyle 1\n");
    if (!(script->plot->edge > 0))
        return;
    put_number(script, "edge = ", axis_position(script->x, script->plot->edge));
    g_string_append(script->out,
                    "\nset arrow from graph 0, first edge to first edge, edge arrowstyle 1\n"
                    "set arrow from first edge, graph 0 to first edge, edge arrowstyle 1\n");
}

static void write_axis(GnuplotScript *script, char name, const Axis *axis, const FittedAxis *fitted)
{
    g_string_append_printf(script->out, "set %crange ", name);
    put_number(script, "[", fitted->from);
    put_number(script, ":", fitted->to);
    g_string_append_printf(script->out, "]\nset %ctics (", name);
    for (guint i = 0; i < fitted->ticks->len; i++) {
        const Tick *tick = &g_array_index(fitted->ticks, Tick, i);
        g_string_append(script->out, i > 0 ? ", " : "");
        put_text(script, tick->text, LONGEST_TICK, true);
        put_number(script, " ", tick->position);
    }
    g_string_append(script->out, name == 'x' ? ") offset 0,0.2\n" : ")\n");
    if (axis->scale == AXIS_ROWS)
        g_string_append(script->out, "set grid noytics\n");
}

static void write_label(GnuplotScript *script, const Label *label)
{
    g_string_append(script->out, "set label ");
    put_text(script, label->text, LONGEST_TICK, false);
    put_number(script, " at ", axis_position(script->x, label->at.x));
    put_number(script, ",", axis_position(script->y, label->at.y));
    g_string_append(script->out,
                    label->to_the_left ? " right offset -1.1,0" : " left offset 1.1,0");
    g_string_append(script->out, " font ',11' front\n");
}

static void write_points(GnuplotScript *script, guint index, const GArray *points)
{
    g_string_append_printf(script->out, "$series%u << END\n", index);
    for (guint i = 0; i < points->len; i++) {
        const Point *point = &g_array_index(points, Point, i);
        put_number(script, "", axis_position(script->x, point->x));
        put_number(script, " ", axis_position(script->y, point->y));
        put_number(script, " ", axis_position(script->x, point->x_end));
        g_string_append_c(script->out, '\n');
    }
    g_string_append(script->out, "END\n");
}

static void write_plot_command(GnuplotScript *script)
{
    const char *separator = "plot";
    for (guint i = 0; i < script->plot->series->len; i++) {
        const Series *series = script->plot->series->pdata[i];
        if (!is_plotted(series))
            continue;
        g_autofree char *data =
            series->is_only_key ? g_strdup("NaN") : g_strdup_printf("$series%u", i);
        g_string_append_printf(script->out, "%s %s %s linecolor '%s' ", separator, data,
                               STYLES[series->style], COLOURS[series->colour]);
        if (series->style == SERIES_STEPS)
            g_string_append_printf(script->out, "dashtype %s ",
                                   DASHES[series->dashes % G_N_ELEMENTS(DASHES)]);
        if (series->style == SERIES_LINE)
            g_string_append_printf(script->out, "pointtype %d ",
                                   MARKERS[series->colour % PLOT_COLOURS]);
        g_string_append(script->out, series->title ? "title " : "notitle");
        if (series->title)
            put_text(script, series->title, LONGEST_TEXT, false);
        separator = ",";
    }
    g_string_append_c(script->out, '\n');
}

char *gnuplot_script(const Plot *plot, GPtrArray *texts)
{
    g_autoptr(FittedAxis) x = axis_fit(plot, &plot->x);
    g_autoptr(FittedAxis) y = axis_fit(plot, &plot->y);
    GnuplotScript script = {plot, x, y, g_string_new(NULL), texts, texts ? SVG_WIDTH : PDF_WIDTH};
    write_frame(&script);
    write_axis(&script, 'x', &plot->x, x);
    write_axis(&script, 'y', &plot->y, y);
    if (plot->is_square)
        write_guides(&script);
    for (guint i = 0; i < plot->labels->len; i++)
        write_label(&script, &g_array_index(plot->labels, Label, i));
    for (guint i = 0; i < plot->series->len; i++)
        write_points(&script, i, ((const Series *)plot->series->pdata[i])->points);
    write_plot_command(&script);
    return g_string_free(script.out, false);
}

PlotArea gnuplot_svg_area(const Plot *plot)
{
    g_autoptr(FittedAxis) y = axis_fit(plot, &plot->y);
    GnuplotScript script = {.plot = plot, .y = y, .width = SVG_WIDTH};
    return (PlotArea){left_margin(&script), SVG_WIDTH - RIGHT_MARGIN, TOP_MARGIN,
                      TOP_MARGIN + area_height(&script)};
}
