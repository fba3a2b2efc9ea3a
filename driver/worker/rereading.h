/* A stored result, under a reading that has changed since. */
#ifndef WORKER_REREADING_H
#define WORKER_REREADING_H

#include "plan/plan.h"
#include "support/row.h"

/* The row as the task's present reading would have made it from the log. NULL when the job must
 * run again: its log is not whole, or our check would now have another answer to hold it to. */
Row *reread_row(const Row *row, const Task *task, const GString *log);

/* The same for a row of release 2, which was read as the solver's mapping `earlier` says. It lacks
 * the exit status, so only the patterns of the program's own columns may have changed. */
Row *reread_own_columns(const Row *row, const Task *task, const YamlNode *earlier,
                        const GString *log);

#endif
