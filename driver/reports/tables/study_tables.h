/* The tables of a study whose suites are read. */
#ifndef REPORTS_TABLES_STUDY_TABLES_H
#define REPORTS_TABLES_STUDY_TABLES_H

#include "reports/suite_result.h"
#include "reports/tables/table.h"

typedef enum {
    VIEW_CASES,   /* a row for each case, like the paper's tables; only without solvers */
    VIEW_DETAILS, /* a row for each instance, with solvers side by side, and then the totals */
    VIEW_TOTALS,
    VIEW_FRONTIERS, /* how far each solver gets, which the first two views show too */
} View;

/* The view that is shown unless another is asked for. */
View usual_view(const Study *study);

/* For people to read. */
GPtrArray *study_tables(const Study *study, View view);

/* One table for all suites, whose headings are the names of CSV columns. */
GPtrArray *flat_tables(const Study *study, View view);

/* The kinds of table, one file each. */

Table *case_table(const Study *study, const SuiteResult *suite);

/* Appends one table, or for several solvers one of their times and one of their circuits. */
void add_solver_tables(GPtrArray *tables, const Study *study, const char *title,
                       const GPtrArray *published_keys, const GPtrArray *instances);

Table *totals_table(const Study *study);
Table *flat_totals_table(const Study *study);

/* It has no rows in a study without a frontier. */
Table *reach_table(const Study *study, bool is_flat);

/* These two have no rows when all is well. */
Table *wrong_answers_table(const Study *study);
Table *contradictions_table(const Study *study);

#endif
