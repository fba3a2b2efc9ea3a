/* From a CSV file's bytes to the header and cells of a CsvTable.
 * Unlike a trace, a result file may end in a row that a killed run cut short. */
#ifndef SUPPORT_CSV_ROWS_H
#define SUPPORT_CSV_ROWS_H

#include "support/csv_table.h"

/* Fills in `header`, `cells`, `lines` and `was_cut`, from the file at the table's path.
 * `typed_header` is NULL for a result file, and else the columns that show which row is the header.
 */
bool csv_rows_read(CsvTable *table, const char *const *typed_header, GError **error);

bool csv_refuse_line(const CsvTable *table, guint line, const char *cause, GError **error);

#endif
