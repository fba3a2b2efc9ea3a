/* From a CSV file's bytes to the header and cells of a CsvTable.
 * Unlike a trace, a result file may end in a row that a killed run cut short. */
#ifndef REPORTS_CSV_ROWS_H
#define REPORTS_CSV_ROWS_H

#include "reports/csv_table.h"

/* Fills in `header`, `cells`, `lines` and `was_cut`, from the file at the table's path. */
bool csv_rows_read(CsvTable *table, GError **error);

bool csv_refuse_line(const CsvTable *table, guint line, const char *cause, GError **error);

#endif
