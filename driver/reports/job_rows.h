/* The rows of runs.csv as `run` wrote them, whatever a spreadsheet has done to them since. */
#ifndef REPORTS_JOB_ROWS_H
#define REPORTS_JOB_ROWS_H

#include "support/csv_table.h"
#include "support/row.h"

/* Beyond this, a number is no measurement, and has too many digits to be written out. */
#define LARGEST_FIGURE 1e18

/* A Row for each of the table's, in an array that owns them. Fails on an unknown status, and on a
 * count or a measurement that is neither empty nor a number from 0 to LARGEST_FIGURE.
 * Our verdict and check_s become notes. `read_columns` are those that programs added. */
GPtrArray *job_rows_read(const CsvTable *table, const char *const *read_columns, GError **error);

bool has_verdicts(const CsvTable *table, const char *const *read_columns);

#endif
