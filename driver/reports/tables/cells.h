/* A record's figures as a reader sees them. */
#ifndef REPORTS_TABLES_CELLS_H
#define REPORTS_TABLES_CELLS_H

#include "reports/record.h"
#include "reports/tables/table.h"

/* Counts have all their digits, measurements are rounded, and a time-out's time reads ">60".
 * NULL when the figure is unknown. */
char *figure_text(const Record *record, Figure figure);

/* Where that text stands on a scale, or NAN. */
double figure_value(const Record *record, Figure figure);

/* The same for what someone wrote, like "0.1" or ">3600". The text may be NULL. */
double written_value(const char *text);

void cell_figure(Table *table, const Record *record, Figure figure);
void cell_as_written(Table *table, const char *text);
void cell_verified(Table *table, const Record *record);

#endif
