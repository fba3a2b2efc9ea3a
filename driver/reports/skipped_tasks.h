/* What frontier.csv adds to a study: the tasks that were skipped, and each task's frontier. */
#ifndef REPORTS_SKIPPED_TASKS_H
#define REPORTS_SKIPPED_TASKS_H

#include "reports/task_result.h"
#include "support/csv_table.h"

/* Puts the skipped tasks among the others, in the order of the table. They point into it, and into
 * a Row that is added to `rows`. Their limits are still to be found. */
void add_skipped_tasks(GPtrArray *tasks, const CsvTable *table, GPtrArray *rows);

#endif
