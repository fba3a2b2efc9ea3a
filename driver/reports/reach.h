/* How far each solver gets along each frontier. */
#ifndef REPORTS_REACH_H
#define REPORTS_REACH_H

#include "reports/suite_result.h"

typedef struct {
    double size;
    const TaskResult *task;
} Rung;

/* One solver's tasks that differ in a frontier's parameter alone. */
typedef struct {
    const TaskResult *first;
    char *title;   /* the task's, without that parameter and without the solver */
    GArray *rungs; /* Rung, in rising order */
} Reach;

/* Those of the suite, with the solvers of one title together, in an array that owns them. */
GPtrArray *reaches_of(const Study *study, const SuiteResult *suite);

/* Each is NULL when there is none such. */
const Rung *largest_solved(const Reach *reach);
const Rung *first_at_limit(const Reach *reach);

guint count_skipped_rungs(const Reach *reach);

#endif
