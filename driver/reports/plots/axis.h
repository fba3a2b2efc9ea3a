/* An axis fitted to a plot's points. Gnuplot gets linear positions, a range and ticks from here,
 * since its own axes refuse a 0 on a logarithmic scale and a range of one value. */
#ifndef REPORTS_PLOTS_AXIS_H
#define REPORTS_PLOTS_AXIS_H

#include "reports/plots/plot.h"

typedef struct {
    double position;
    char *text;
} Tick;

typedef struct {
    double from;
    double to;
    bool logarithmic;
    double zero_position; /* on a logarithmic axis */
    GArray *ticks;
} FittedAxis;

/* For the plot's own x or y. The plot is not empty. */
FittedAxis *axis_fit(const Plot *plot, const Axis *axis);
void fitted_axis_free(FittedAxis *fitted);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(FittedAxis, fitted_axis_free)

double axis_position(const FittedAxis *fitted, double value);

#endif
