#include "reports/plots/gnuplot_script.h"

#include "reports/plots/ruler.h"
#include "reports/wording.h"

#include <math.h>

/* Sizes in pixels, for a plot that is still legible when a phone shrinks it. */
enum {
    WIDTH = 480,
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

/* Gnuplot's point types, so that lines differ in print too. */
static const int MARKERS[PLOT_COLOURS] = {7, 5, 9, 13, 11, 6, 4, 8};

static const char *const STYLES[] = {
    [SERIES_LINE] = "with linespoints linewidth 1.6 pointsize 0.7",
    [SERIES_STEPS] = "with steps linewidth 2",
    [SERIES_DOTS] = "with points pointtype 7 pointsize 0.9",
    [SERIES_RINGS] = "with points pointtype 6 pointsize 1.15 linewidth 1.5",
    [SERIES_CROSSES] = "with points pointtype 2 pointsize 1.1 linewidth 2",
    [SERIES_GUIDE] = "with lines dashtype 2",
    [SERIES_LINKS] = "using 1:2:($3-$1):(0) with vectors nohead",
    [SERIES_BARS] = "using 1:2:1:3:($2-0.36):($2+0.36) with boxxyerror fillstyle solid noborder",
};

typedef struct {
    const Plot *plot;
    const Ruler *x;
    const Ruler *y;
    GString *out;
    GPtrArray *texts;
} Script;

/* Cut in the middle, since names that belong together differ at either end. */
static char *shortened(const char *text, glong longest)
{
    g_autofree char *shown = visible_text(text);
    glong length = g_utf8_strlen(shown, -1);
    glong width = display_width(shown);
    if (width <= longest)
        return g_steal_pointer(&shown);
    glong half = longest * length / width / 2;
    g_autofree char *start = g_utf8_substring(shown, 0, half - 1);
    return g_strconcat(start, "…", g_utf8_offset_to_pointer(shown, length - half), NULL);
}

static guint pixels(const char *text, glong longest)
{
    g_autofree char *shown = shortened(text, longest);
    return CHARACTER_WIDTH * display_width(shown);
}

static void put_text(Script *script, const char *text, glong longest)
{
    char *shown = shortened(text, longest);
    gsize end = script->out->len + 1 + display_width(shown);
    g_string_append_printf(script->out, "'~%u~", script->texts->len);
    while (script->out->len < end)
        g_string_append_c(script->out, '~');
    g_string_append_c(script->out, '\'');
    g_ptr_array_add(script->texts, shown);
}

static void put_number(Script *script, const char *before, double value)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    g_string_append(script->out, before);
    g_string_append(script->out, g_ascii_formatd(digits, sizeof digits, "%.9e", value));
}

static bool is_in_key(const Series *series)
{
    return series->title && series->points->len > 0;
}

static guint key_rows(const Plot *plot)
{
    guint entries = 0;
    guint widest = 0;
    for (guint i = 0; i < plot->series->len; i++) {
        const Series *series = plot->series->pdata[i];
        if (is_in_key(series)) {
            entries++;
            widest = MAX(widest, pixels(series->title, LONGEST_TEXT));
        }
    }
    guint columns = MAX(1, WIDTH / (widest + KEY_SAMPLE_WIDTH));
    return (entries + columns - 1) / columns;
}

static guint left_margin(const Script *script)
{
    guint widest = 0;
    for (guint i = 0; i < script->y->ticks->len; i++)
        widest = MAX(widest, pixels(g_array_index(script->y->ticks, Tick, i).text, LONGEST_TICK));
    return MIN(widest + (script->plot->y.label ? 32 : 12), WIDTH / 2);
}

/* Gnuplot would place these by its own guess at the ticks' width, and off the edge at times. */
static void write_axis_labels(Script *script, guint height, guint key)
{
    const Plot *plot = script->plot;
    g_string_append(script->out, "set label ");
    put_text(script, plot->x.label, LONGEST_TEXT);
    g_string_append_printf(script->out, " at graph 0.5, screen %u.0/%u center\n", key + 12, height);
    if (!plot->y.label)
        return;
    g_string_append(script->out, "set label ");
    put_text(script, plot->y.label, LONGEST_TEXT);
    g_string_append_printf(script->out, " at screen 10.0/%d, graph 0.5 center rotate\n", WIDTH);
}

static void write_frame(Script *script)
{
    const Plot *plot = script->plot;
    guint area = plot->y.scale == AXIS_ROWS
                     ? CLAMP(ROW_HEIGHT * plot->row_names->len, 4 * ROW_HEIGHT, MOST_AREA_HEIGHT)
                     : AREA_HEIGHT;
    guint rows = key_rows(plot);
    guint key = ROW_HEIGHT * rows + 6;
    guint height = TOP_MARGIN + area + AXIS_MARGIN + key;
    g_string_append_printf(
        script->out,
        "set terminal svg size %d,%u dynamic noenhanced font 'Arial,12' background '#ffffff'\n"
        "set border 3\nset tics out nomirror scale 0.5\nset grid linetype 1 linecolor '#e4e7eb'\n"
        "set lmargin at screen %u.0/%d\nset rmargin at screen 1-%d.0/%d\n"
        "set bmargin at screen %u.0/%u\nset tmargin at screen 1-%d.0/%u\n"
        "set key at screen 0.5, screen %u.0/%u center top vertical Left reverse samplen 2"
        " maxrows %u\n",
        WIDTH, height, left_margin(script), WIDTH, RIGHT_MARGIN, WIDTH, AXIS_MARGIN + key, height,
        TOP_MARGIN, height, key - 2, height, MAX(rows, 1));
    write_axis_labels(script, height, key);
}

static void write_axis(Script *script, char name, const Axis *axis, const Ruler *ruler)
{
    g_string_append_printf(script->out, "set %crange ", name);
    put_number(script, "[", ruler->from);
    put_number(script, ":", ruler->to);
    g_string_append_printf(script->out, "]\nset %ctics (", name);
    for (guint i = 0; i < ruler->ticks->len; i++) {
        const Tick *tick = &g_array_index(ruler->ticks, Tick, i);
        g_string_append(script->out, i > 0 ? ", " : "");
        put_text(script, tick->text, LONGEST_TICK);
        put_number(script, " ", tick->position);
    }
    g_string_append(script->out, name == 'x' ? ") offset 0,0.2\n" : ")\n");
    if (axis->scale == AXIS_ROWS)
        g_string_append(script->out, "set grid noytics\n");
}

static void write_label(Script *script, const Label *label)
{
    g_string_append(script->out, "set label ");
    put_text(script, label->text, LONGEST_TICK);
    put_number(script, " at ", ruler_position(script->x, label->at.x));
    put_number(script, ",", ruler_position(script->y, label->at.y));
    g_string_append(script->out,
                    label->to_the_left ? " right offset -1.1,0" : " left offset 1.1,0");
    g_string_append(script->out, " font ',11' front\n");
}

static void write_points(Script *script, guint index, const GArray *points)
{
    g_string_append_printf(script->out, "$series%u << END\n", index);
    for (guint i = 0; i < points->len; i++) {
        const Point *point = &g_array_index(points, Point, i);
        put_number(script, "", ruler_position(script->x, point->x));
        put_number(script, " ", ruler_position(script->y, point->y));
        put_number(script, " ", ruler_position(script->x, point->x_end));
        g_string_append_c(script->out, '\n');
    }
    g_string_append(script->out, "END\n");
}

static void write_plot_command(Script *script)
{
    const char *separator = "plot";
    for (guint i = 0; i < script->plot->series->len; i++) {
        const Series *series = script->plot->series->pdata[i];
        if (series->points->len == 0)
            continue;
        g_string_append_printf(script->out, "%s $series%u %s linecolor '%s' ", separator, i,
                               STYLES[series->style], COLOURS[series->colour]);
        if (series->style == SERIES_LINE)
            g_string_append_printf(script->out, "pointtype %d ",
                                   MARKERS[series->colour % PLOT_COLOURS]);
        g_string_append(script->out, series->title ? "title " : "notitle");
        if (series->title)
            put_text(script, series->title, LONGEST_TEXT);
        separator = ",";
    }
    g_string_append_c(script->out, '\n');
}

char *gnuplot_script(const Plot *plot, GPtrArray *texts)
{
    g_autoptr(Ruler) x = ruler_new(plot, &plot->x);
    g_autoptr(Ruler) y = ruler_new(plot, &plot->y);
    Script script = {plot, x, y, g_string_new(NULL), texts};
    write_frame(&script);
    write_axis(&script, 'x', &plot->x, x);
    write_axis(&script, 'y', &plot->y, y);
    for (guint i = 0; i < plot->labels->len; i++)
        write_label(&script, &g_array_index(plot->labels, Label, i));
    for (guint i = 0; i < plot->series->len; i++)
        write_points(&script, i, ((const Series *)plot->series->pdata[i])->points);
    write_plot_command(&script);
    return g_string_free(script.out, false);
}
