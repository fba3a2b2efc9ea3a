/* A plot, before gnuplot draws it. All its text is plain. */
#ifndef REPORTS_PLOTS_PLOT_H
#define REPORTS_PLOTS_PLOT_H

#include <glib.h>
#include <stdbool.h>

enum {
    PLOT_NAMED_ROWS = 48, /* of more rows, only some have room for their names */
    PLOT_FAR_APART = 12,  /* the ratio of swept values from which their scale is logarithmic */
};

typedef enum {
    AXIS_AMOUNT, /* linear, from 0 */
    AXIS_COUNT,  /* the same, with whole ticks */
    AXIS_LOG,    /* a 0 gets a place of its own, below the least value */
    AXIS_SWEPT,  /* ticks at the values themselves; logarithmic if they lie far apart */
    AXIS_ROWS,   /* a row for each of the plot's row names, from the top */
} AxisScale;

typedef struct {
    const char *label; /* interned; a y axis may have none */
    AxisScale scale;
} Axis;

typedef enum {
    SERIES_LINE,
    SERIES_STEPS,
    SERIES_DOTS,
    SERIES_RINGS,
    SERIES_CROSSES,
    SERIES_SQUARES,
    SERIES_DIAMONDS,
    SERIES_GUIDE, /* a dashed line */
    SERIES_LINKS, /* a thin line from x to x_end */
    SERIES_BARS,  /* a bar from x to x_end */
} SeriesStyle;

/* The first PLOT_COLOURS colours tell series apart, also for colour-blind readers. */
typedef enum {
    COLOUR_BLUE,
    COLOUR_RED,
    COLOUR_GREEN,
    COLOUR_ORANGE,
    COLOUR_PINK,
    COLOUR_SKY,
    PLOT_COLOURS = 8,
    COLOUR_GREY = PLOT_COLOURS,
    COLOUR_FAINT,
} Colour;

typedef struct {
    double x;
    double y;
    double x_end;
} Point;

typedef struct {
    char *title; /* NULL keeps it out of the key */
    SeriesStyle style;
    Colour colour;
    guint dashes; /* of steps, so that they differ in print too; 0 is solid */
    GArray *points;
    bool is_only_key;
} Series;

typedef struct {
    char *text;
    Point at;
    bool to_the_left;
} Label;

typedef struct {
    char *name; /* what its file is named after */
    char *title;
    char *caption;
    Axis x;
    Axis y;
    bool is_square; /* both axes have one range, and the diagonal is drawn */
    double edge;    /* of a square plot: where both axes have a line across, or 0 */
    GPtrArray *row_names;
    GPtrArray *series;
    GArray *labels;
    GArray *point_names; /* Label: what a point stands for, shown when a reader points at it */
} Plot;

Axis axis(const char *label, AxisScale scale);

Plot *plot_new(const char *name, const char *title, Axis x, Axis y);

/* The plot keeps the series. One that stays without points is left out. */
Series *plot_add_series(Plot *plot, const char *title, SeriesStyle style, Colour colour);

/* An entry in the key for marks that come in every colour. */
void plot_explain(Plot *plot, const char *title, SeriesStyle style);

/* These two leave out what has no place, such as an unknown figure. */
void series_add(Series *series, double x, double y);
void series_add_span(Series *series, double x, double x_end, double y);

/* A text beside a point. */
void plot_add_label(Plot *plot, const char *text, double x, double y, bool to_the_left);

/* Takes over the text. Like series_add(), it leaves out what has no place. */
void plot_name_point(Plot *plot, char *text, double x, double y);

/* An array that owns its plots. */
GPtrArray *plots_new(void);

/* Takes over the plot, and drops it if it has no points. */
void plots_take(GPtrArray *plots, Plot *plot);

#endif
