/* A study's cases laid out like the paper's tables, with each published figure beside ours. */
#ifndef REPORTS_TABLES_SUITE_TABLES_H
#define REPORTS_TABLES_SUITE_TABLES_H

#include "reports/study.h"
#include "reports/tables/table.h"

/* A table for each of the study's suites. */
GPtrArray *suite_tables(const Study *study);

/* One table for all of them, whose headings are the names of the CSV columns. */
GPtrArray *flat_tables(const Study *study);

#endif
