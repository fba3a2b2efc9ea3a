/* One case's jobs as one row. */
#ifndef RESULTS_SUMMARY_H
#define RESULTS_SUMMARY_H

#include "plan/plan.h"
#include "support/row.h"

/* Of jobs that ended differently, the one with the lowest speaks for them all. */
int status_precedence(Status status);

/* Sorts the times, and returns their median; NAN when there are none. */
double sort_for_median(double *times, guint count);

/* Each appends new strings to `cells`. */
void add_summary_names(GPtrArray *cells);

/* `rows` are the plan's, by job. False when none of the case's jobs has a result. */
bool add_summary(GPtrArray *cells, const Case *of, Row *const *rows);

#endif
