/* A study in disjoint shares that run on their own. */
#ifndef PLAN_PARTS_H
#define PLAN_PARTS_H

#include "plan/plan.h"

/* The `number`-th of `count`, from 1. Both are 0 for a study that is not split. */
typedef struct {
    guint number;
    guint count;
} Part;

/* Reads "2/8". */
bool parse_part(const char *text, Part *part);

/* By job, whether it is the part's. A case is never split, and nor is a frontier's line. The
 * contents of files and earlier results have no say, so that all parts agree. */
bool *choose_part(const Plan *plan, Part part);

#endif
