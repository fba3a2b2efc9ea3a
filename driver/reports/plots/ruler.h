/* An axis fitted to a plot's points. Gnuplot gets linear positions, a range and ticks from here,
 * since its own axes refuse a 0 on a logarithmic scale and a range of one value. */
#ifndef REPORTS_PLOTS_RULER_H
#define REPORTS_PLOTS_RULER_H

#include "reports/plots/plot.h"

typedef struct {
    double position;
    char *text;
} Tick;

typedef struct {
    double from;
    double to;
    bool logarithmic;
    double zero_position; /* on a logarithmic ruler */
    GArray *ticks;
} Ruler;

/* For the plot's own x or y. The plot is not empty. */
Ruler *ruler_new(const Plot *plot, const Axis *axis);
void ruler_free(Ruler *ruler);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Ruler, ruler_free)

double ruler_position(const Ruler *ruler, double value);

#endif
