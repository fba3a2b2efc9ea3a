/* The first columns of a table, which name each row's case and parameters. */
#ifndef REPORTS_TABLES_CASE_COLUMNS_H
#define REPORTS_TABLES_CASE_COLUMNS_H

#include "reports/tables/table.h"
#include "reports/task_result.h"

/* Adds them for these TaskResults. Returns the parameters that have a column each, or NULL when
 * they are so many that they share one. */
GPtrArray *add_case_columns(Table *table, const GPtrArray *tasks);

void add_case_cells(Table *table, const TaskResult *task, const GPtrArray *parameters);

#endif
