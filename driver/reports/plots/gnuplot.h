/* Plots drawn by gnuplot. None may be empty. */
#ifndef REPORTS_PLOTS_GNUPLOT_H
#define REPORTS_PLOTS_GNUPLOT_H

#include "reports/plots/plot.h"

/* An <svg> element that is also a file by itself. Its ids start with `id`, a C identifier, so that
 * several can share a page. */
char *gnuplot_svg(const Plot *plot, const char *id, GError **error);

GString *gnuplot_pdf(const Plot *plot, GError **error);

#endif
