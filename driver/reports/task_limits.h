/* The limits under which tasks ran. */
#ifndef REPORTS_TASK_LIMITS_H
#define REPORTS_TASK_LIMITS_H

#include "reports/task_result.h"

/* Each fills in the limits and `timed_out_s` of every TaskResult. */

void limits_from_columns(const GPtrArray *tasks);

/* For release 1, whose runs.csv has no such columns. The configuration's text may be NULL. */
void limits_from_configuration(const GPtrArray *tasks, const char *configuration);

#endif
