/* A task's figures as a reader sees them. Figures go by the names of their CSV columns. */
#ifndef REPORTS_TABLES_CELLS_H
#define REPORTS_TABLES_CELLS_H

#include "reports/tables/table.h"
#include "reports/task_result.h"

/* Counts have all their digits, measurements are rounded, and a time-out's time reads ">60".
 * NULL when the figure is unknown. */
char *plain_figure_text(const TaskResult *task, const char *column);

/* The same, but a disturbed time reads "1.9?". */
char *figure_text(const TaskResult *task, const char *column);

/* Where that text stands on a scale, or NAN. */
double figure_value(const TaskResult *task, const char *column);

/* The same for what someone wrote, like "0.1" or ">3600". The text may be NULL. */
double written_value(const char *text);

/* "k=2" for a shield; else the status. */
char *answer_text(const TaskResult *task);

/* Whether some of its repetitions gave an answer, and some did not. */
bool finished_in_part(const TaskResult *task);

/* "4/5" */
char *finished_share(const TaskResult *task);

/* Links the table's last cell to the task's circuit if it shows a size, and to its log if it shows
 * the time, the status or the message. */
void link_last_cell(Table *table, const TaskResult *task, const char *column);

/* Says in the table's last cell, which starts a row, whether the solvers agree on its instance. */
void mark_agreement(Table *table, const TaskResult *task);

void cell_figure(Table *table, const TaskResult *task, const char *column);
void cell_as_written(Table *table, const char *text);
void cell_count(Table *table, guint count);

#endif
