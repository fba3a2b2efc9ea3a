/* The unseen circles over a plot's points, whose titles a browser shows. */
#ifndef REPORTS_PLOTS_SPOTS_H
#define REPORTS_PLOTS_SPOTS_H

#include "reports/plots/plot.h"

/* Where the area between the axes lies in the picture, in pixels from its top left corner. */
typedef struct {
    double left;
    double right;
    double top;
    double bottom;
} PlotArea;

/* SVG elements. Points too close to tell apart share one. */
char *spots_svg(const Plot *plot, PlotArea area);

#endif
