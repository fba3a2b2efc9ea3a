/* The tables that only the report has. */
#ifndef REPORTS_TABLES_OVERVIEW_TABLES_H
#define REPORTS_TABLES_OVERVIEW_TABLES_H

#include "reports/study.h"
#include "reports/tables/table.h"

/* A row for each study: what it solved, and on what. */
Table *folders_table(const GPtrArray *studies);

/* A row for each task, with its spread, memory and message. */
Table *tasks_table(const Study *study);

#endif
