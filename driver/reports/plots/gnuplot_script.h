/* A plot as gnuplot's commands. */
#ifndef REPORTS_PLOTS_GNUPLOT_SCRIPT_H
#define REPORTS_PLOTS_GNUPLOT_SCRIPT_H

#include "reports/plots/plot.h"

/* Each text of the plot is appended to `texts`, and stands in the script as "~INDEX~", with more
 * tildes to make up its width. */
char *gnuplot_script(const Plot *plot, GPtrArray *texts);

#endif
