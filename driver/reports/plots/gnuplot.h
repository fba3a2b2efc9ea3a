/* Plots as SVG, drawn by gnuplot. It never sees a name: it draws a placeholder of the same width,
 * which is replaced in the SVG. So no text is a command, a format or markup. */
#ifndef REPORTS_PLOTS_GNUPLOT_H
#define REPORTS_PLOTS_GNUPLOT_H

#include "reports/plots/plot.h"

/* An <svg> element that is also a file by itself. Its ids start with `id`, a C identifier, so that
 * several can share a page. The plot is not empty. */
char *gnuplot_draw(const Plot *plot, const char *id, GError **error);

#endif
