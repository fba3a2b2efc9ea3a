/* A plot as gnuplot's commands. */
#ifndef REPORTS_PLOTS_GNUPLOT_SCRIPT_H
#define REPORTS_PLOTS_GNUPLOT_SCRIPT_H

#include "reports/plots/spots.h"

#define GNUPLOT_PDF "plot.pdf"

/* Prints SVG with placeholders for the texts that it appends to `texts`. When that is NULL, it
 * writes the file GNUPLOT_PDF, as wide as a column of a paper. */
char *gnuplot_script(const Plot *plot, GPtrArray *texts);

/* Where that SVG has the area between its axes. */
PlotArea gnuplot_svg_area(const Plot *plot);

#endif
