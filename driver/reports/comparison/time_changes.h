/* Which tasks became slower or faster, as far as their repetitions can show it. */
#ifndef REPORTS_COMPARISON_TIME_CHANGES_H
#define REPORTS_COMPARISON_TIME_CHANGES_H

#include "reports/tables/table.h"
#include "reports/task_result.h"

/* A task that has an answer in both studies. */
typedef struct {
    const TaskResult *before;
    const TaskResult *after;
} TaskPair;

typedef struct {
    guint slower;
    guint faster;
    guint untested;       /* for want of two finished and undisturbed repetitions on either side */
    double common_factor; /* new over old time in the median task; NAN when that is about 1 */
} TimeChanges;

/* Appends a table of the changes that are shown, and one of large differences that are not. */
TimeChanges compare_times(const GArray *pairs, GPtrArray *tables);

/* A new table in `tables`, whose first column is for add_task_cell(). */
Table *add_task_table(GPtrArray *tables, const char *title);
void add_task_cell(Table *table, const TaskResult *task);

#endif
