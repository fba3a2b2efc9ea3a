/* What the placeholders stand for that do not depend on a job's folder. */
#ifndef PLAN_JOB_VALUES_H
#define PLAN_JOB_VALUES_H

#include "plan/plan.h"

/* All placeholders but the parameters, ending in NULL. */
extern const char *const placeholder_names[];

/* The value of {timeout}, {memory} or {cores}, which is "" where there is no such limit. NULL for
 * any other name. */
char *limit_placeholder(const Options *options, guint cores, const char *name);

bool has_parameter(const Case *of, const char *name);

#endif
