/* The tables that only the report has. */
#ifndef REPORTS_TABLES_OVERVIEW_TABLES_H
#define REPORTS_TABLES_OVERVIEW_TABLES_H

#include "reports/study.h"
#include "reports/tables/table.h"

/* A row for each study: what it solved, and on what. */
Table *folders_table(const GPtrArray *studies);

/* A row for each task, with its spread, memory and message. */
Table *tasks_table(const Study *study);

/* A row for each kind of host; none for a folder of release 1 or 2. */
Table *machines_table(const Study *study);

/* A row for each solver, with its version. */
Table *solvers_table(const Study *study);

#endif
