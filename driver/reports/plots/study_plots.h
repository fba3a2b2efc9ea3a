/* The plots of a report. Each function appends those that it has data for to `plots`. */
#ifndef REPORTS_PLOTS_STUDY_PLOTS_H
#define REPORTS_PLOTS_STUDY_PLOTS_H

#include "reports/plots/plot.h"
#include "reports/suite_result.h"
#include "reports/tables/table.h"

/* "amba/P8 b=4 by rival: 0.25", for plot_name_point(). */
char *point_name(const TaskResult *task, const char *column);

/* Our gates, latches and times against the published ones. */
void plot_published(const Study *study, GPtrArray *plots);

/* Time and gates against each parameter, and each k, of which a case has several values. */
void plot_sweeps(const Study *study, GPtrArray *plots);

/* For each suite with a frontier, the sizes that each solver solved and skipped. */
void plot_reaches(const Study *study, GPtrArray *plots);

/* When each rank ran a job. */
void plot_timeline(const Study *study, GPtrArray *plots);

/* Time and gates of each solver against each other one. */
void plot_scatters(const Study *study, GPtrArray *plots);

/* How many tasks are solved within a given time, with a line for each solver of each study. */
void plot_cactus(const GPtrArray *studies, GPtrArray *plots);

/* Speed-up and efficiency, where studies of the same work differ in their number of ranks. Returns
 * the figures, with a note on each study that is left out; NULL when all have the same number. */
Table *plot_scaling(const GPtrArray *studies, GPtrArray *plots);

#endif
