/* A frontier's line is the tasks that differ only in its parameter. They run in rising order, and
 * those above one that hits a limit are skipped. */
#ifndef PLAN_FRONTIER_H
#define PLAN_FRONTIER_H

#include "plan/plan.h"

/* Fills in `smaller` and `larger`, once the plan has all its tasks. */
void link_frontiers(Plan *plan);

/* Splits "a=1 n=8 w=2" at the parameter n into "8" and "a=1 w=2". `others` may be NULL. Returns
 * NULL, and stores nothing, when there is no such parameter. */
char *split_parameter(const char *params, const char *name, char **others);

#endif
