/* Answers of different solvers to one case that cannot both be right. */
#ifndef RESULTS_CONTRADICTIONS_H
#define RESULTS_CONTRADICTIONS_H

#include "plan/plan.h"
#include "support/row.h"

/* The solvers that contradict the job's result, between ", "; NULL when there is none. `rows` are
 * the plan's, by job. */
char *contradicting_solvers(Job job, Row *const *rows);

#endif
