/* The notes that several kinds of table share. */
#ifndef REPORTS_TABLES_NOTES_H
#define REPORTS_TABLES_NOTES_H

#include "reports/study.h"
#include "reports/tables/table.h"

#define BEST_NOTE "Of several solvers, the best is marked."

/* Where and by what it was measured, the published figures if the table has any, and any gaps. */
void add_study_notes(Table *table, const Study *study);

/* What makes the times of these TaskResults doubtful. */
void add_time_notes(Table *table, const GPtrArray *tasks);

/* Where programs and the built-in solver are not measured alike. */
void add_program_notes(Table *table, const Study *study, const GPtrArray *tasks);

#endif
